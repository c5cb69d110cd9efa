-- Stubs: spies that answer in place of the function they replace.
local import, host = ...
local calls, spy, values = import("calls"), import("spy"), import("values")

local function constant(...)
    local results = values.pack(...)
    return function()
        return values.unpack(results)
    end
end

local stub = {}

--- Further arguments are the stub's results, or a single function that gives them.
function stub.new(target, key, ...)
    if target == nil and key == nil then
        target, key = {}, "stub"
    elseif type(target) ~= "table" or key == nil then
        host.fail("stub needs a table and a key, as in stub(TheInput, \"IsKeyDown\")")
    end
    local self = spy.on(target, key)
    local usual = select("#", ...) == 1 and values.callable((...)) and (...) or constant(...)
    local cases = {}

    function self.callback(...)
        local given = values.pack(...)
        for _, case in ipairs(cases) do
            if calls.fits({ refs = given, vals = given }, case.arguments) then
                return case.answer(...)
            end
        end
        return usual(...)
    end

    local function answers(keep)
        local function invokes(answer)
            keep(answer)
            return self
        end
        return { invokes = invokes, returns = function(...) return invokes(constant(...)) end }
    end

    self.by_default = answers(function(answer)
        usual = answer
    end)
    self.returns, self.invokes = self.by_default.returns, self.by_default.invokes

    function self.on_call_with(...)
        local arguments = calls.record(...).vals
        return answers(function(answer)
            cases[#cases + 1] = { arguments = arguments, answer = answer }
        end)
    end

    return self
end

return setmetatable(stub, {
    __call = function(_, ...)
        return stub.new(...)
    end,
})
