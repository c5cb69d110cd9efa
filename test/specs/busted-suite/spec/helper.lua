-- This suite passes under busted and under `dstlab test --bare` alike.
assert(package.loaded.busted)

function Refuted(claim)
    if pcall(claim) then
        error("the assertion should have failed", 2)
    end
end

function DeclareSquareTest(number)
    local busted = require("busted")
    busted.it("is declared by the helper for " .. number, function()
        require("luassert").equal(number ^ 2, number * number)
    end)
end
