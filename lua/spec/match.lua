-- Matchers: stand-ins for arguments in called_with and on_call_with.
local import, host = ...
local settings, values, words = import("settings"), import("values"), import("words")

local Matcher = {}
host.opaque(Matcher)

function Matcher:__call(value)
    return (not self.callback(value)) ~= self.mod
end

function Matcher:__tostring()
    local shown = {}
    for index = 1, self.arguments.n do
        shown[index] = settings.show(self.arguments[index])
    end
    return "match." .. (self.mod and "" or "not_") .. self.name .. "(" .. table.concat(shown, ", ") .. ")"
end

-- A matcher word is `function(state, arguments)` and gives the test of one value.
local function build(reading, state, arguments)
    local callback = reading.meaning(state, arguments, 1)
    return setmetatable({ name = reading.name, mod = state.mod, callback = callback, arguments = arguments }, Matcher)
end

local match = {}

function match.is_matcher(value)
    return debug.getmetatable(value) == Matcher
end

function match.is_ref_matcher(value)
    return match.is_matcher(value) and value.name == "ref"
end

local function define(name, takes, holds)
    words.define("matcher", name, function(_, arguments)
        if arguments.n < takes then
            host.fail(string.format("match.%s needs %d argument%s, got %d", name, takes, takes == 1 and "" or "s", arguments.n))
        end
        return function(value)
            return holds(value, values.unpack(arguments))
        end
    end)
end

for name, predicate in pairs(import("predicates")) do
    define(name, predicate.takes, predicate.holds)
end

define("ref", 1, function(value, expected)
    return value == expected
end)

define("unique", 0, function(value, deep)
    return type(value) == "table" and values.isunique(value, deep)
end)

for _, name in ipairs({ "matches", "match" }) do
    define(name, 1, function(value, pattern, init, plain)
        local text = values.text(value)
        return text ~= nil and string.find(text, pattern, init, plain) ~= nil
    end)
end

local function combining(name, enough)
    define(name, 1, function(value, ...)
        local matching, total = 0, select("#", ...)
        for index = 1, total do
            local matcher = select(index, ...)
            if not match.is_matcher(matcher) then
                host.fail("match." .. name .. " takes only matchers, got " .. settings.show(matcher))
            end
            matching = matching + (matcher(value) and 1 or 0)
        end
        return enough(matching, total)
    end)
end

combining("none_of", function(matching) return matching == 0 end)
combining("any_of", function(matching) return matching > 0 end)
combining("all_of", function(matching, total) return matching == total end)

match._ = build({ name = "_", meaning = function() return function() return true end end }, { mod = true }, { n = 0 })

return setmetatable(match, { __index = words.start("matcher", build) })
