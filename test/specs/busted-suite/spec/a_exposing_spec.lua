expose("a block at the top of a file", function()
    _G.EXPOSED_GLOBAL = 1
    exposed_variable = 2
end)

it("loads a module for this file alone", function()
    _G.FILE_GLOBAL = 3
    assert.equal(1, require("counter").bump())
end)
