-- What can be said of one value. Each entry is both an assertion and a matcher.
--   holds(value, ...)  the test, given the other arguments
--   phrase(show, ...)  completes "expected VALUE to"
--   takes              how many other arguments it needs; an assertion's value comes after the first of them
--   compares           whether the first other argument is the expected value, for a diff
local _, host = ...

local predicates = {}

local function saying(text)
    return function()
        return text
    end
end

for _, name in ipairs({ "nil", "boolean", "number", "string", "table", "function", "userdata", "thread" }) do
    predicates[name] = {
        takes = 0,
        phrase = saying(name == "nil" and "be nil" or "be a " .. name),
        holds = function(value)
            return type(value) == name
        end,
    }
end

for _, flag in ipairs({ true, false }) do
    predicates[tostring(flag)] = {
        takes = 0,
        phrase = saying("be " .. tostring(flag)),
        holds = function(value)
            return value == flag
        end,
    }
    predicates[flag and "truthy" or "falsy"] = {
        takes = 0,
        strict = true,
        phrase = saying(flag and "be truthy" or "be falsy"),
        holds = function(value)
            return (not value) ~= flag
        end,
    }
end

predicates.equal = {
    takes = 1,
    compares = true,
    holds = function(value, expected)
        return value == expected
    end,
    phrase = function(show, expected)
        local isplain = type(expected) == "table" and not debug.getmetatable(expected)
        return "equal " .. show(expected) .. (isplain and ", by identity ('same' compares contents)" or "")
    end,
}
predicates.equals = predicates.equal

predicates.same = {
    takes = 1,
    compares = true,
    holds = function(value, expected)
        return host.same(expected, value, true)
    end,
    phrase = function(show, expected)
        return "be the same as " .. show(expected)
    end,
}

predicates.near = {
    takes = 2,
    compares = true,
    holds = function(value, expected, tolerance)
        local centre, reach, number = tonumber(expected), tonumber(tolerance), tonumber(value)
        if not (centre and reach) then
            host.fail("near needs a number to compare with and a number for the tolerance")
        end
        return number ~= nil and centre - reach <= number and number <= centre + reach
    end,
    phrase = function(show, expected, tolerance)
        return "be within " .. show(tolerance) .. " of " .. show(expected)
    end,
}

return predicates
