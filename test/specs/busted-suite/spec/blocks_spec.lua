local trail = {}
local function note(text)
    return function() trail[#trail + 1] = text end
end

describe("hooks", function()
    setup(note("setup"))
    teardown(note("teardown"))
    before_each(note("before"))
    after_each(note("after"))

    context("inside", function()
        note("body")()
        lazy_setup(note("lazy"))
        lazy_teardown(note("unlazy"))
        before_each(note("before2"))
        after_each(note("after2"))
        spec("one", function()
            finally(note("finally"))
            note("one")()
        end)
        test("two", note("two"))
    end)

    describe("without tests", function()
        lazy_setup(note("never"))
        strict_setup(note("strict"))
    end)
end)

it("ran them in order", function()
    assert.equal(
        "setup body lazy before before2 one finally after2 after before before2 two after2 after unlazy strict teardown",
        table.concat(trail, " "))
end)

describe("globals", function()
    before_each(function() from_hook = 1 end)

    it("of a spec are its own", function()
        from_test = 2
        assert.same({ 1, 2 }, { from_hook, from_test })
        assert.is_nil(_G.from_hook)
    end)

    it("of a test end with it", function()
        assert.is_nil(from_test)
    end)

    it("of an earlier file are gone, unless it exposed them", function()
        assert.same({ 1, 2 }, { EXPOSED_GLOBAL, exposed_variable, FILE_GLOBAL })
        assert.equal(1, require("counter").bump())
    end)
end)

insulate("an insulated block", function()
    package.loaded.counter = { bump = function() return "fake" end }
    _G.INSULATED, _G.unpack = true, nil
    it("sees its own modules", function()
        assert.equal("fake", require("counter").bump())
    end)
end)

it("finds all as it was before that block", function()
    assert.is_nil(INSULATED)
    assert.is_function(unpack)
    assert.equal(2, require("counter").bump())
end)

it("knows its own file", function()
    assert.equal("@spec/blocks_spec.lua", debug.getinfo(1, "S").source)
    assert.equal(1, dofile("lib/counter.lua").bump())
end)

it "takes its body later" (function() assert.is_true(true) end)

DeclareSquareTest(3)

pending("is not written yet")

it("gives up half way", function()
    pending("gives up half way")
    error("not reached")
end)

describe("#never", function()
    error("not reached")
end)
