-- The `assert` of a spec: callable as Lua's own, and the start of every chain of assertion words.
local import, host = ...
local settings, values, words = import("settings"), import("values"), import("words")

-- An assertion is `function(state, arguments)`. It gives whether its claim holds, a function that explains a failure,
-- and optionally its results. `explain(to)` gets "to" or "not to", and gives a message and optionally
-- `{ expected = …, actual = … }` for a diff.
local function judge(reading, state, arguments)
    local holds, explain, results = reading.meaning(state, arguments)
    if (not holds) == state.mod then
        local message, compared = explain(state.mod and "to" or "not to")
        local preface = state.failure_message
        if preface ~= nil then
            message = (values.text(preface) or settings.show(preface)) .. "\n" .. message
        end
        host.fail(message, state.mod and compared or nil)
    end
    return values.unpack(results or arguments)
end

local luassert = {}

function luassert:format(arguments)
    local verbatim, options = arguments.nofmt or {}, arguments.fmtargs or {}
    for index = 1, arguments.n or #arguments do
        if not verbatim[index] then
            arguments[index] = settings.show(arguments[index], options[index])
        end
    end
    return arguments
end

local function custom(name, callback, positive, negative)
    return function(state, arguments)
        local changeable = values.shallowcopy(arguments)
        local holds, results = callback(state, changeable, 1)
        return holds, function(to)
            local key = state.mod and positive or negative
            return key and import("say")(key, luassert:format(changeable))
                or "expected the assertion '" .. name .. "' " .. to .. " hold"
        end, results
    end
end

function luassert:register(kind, name, callback, positive, negative)
    if kind == "matcher" then
        import("match") -- The built-in matchers must not replace this one later.
    end
    words.define(kind, name, kind == "assertion" and custom(name, callback, positive, negative) or callback)
end

function luassert:unregister(kind, name)
    words.define(kind, name, nil)
end

function luassert:add_formatter(formatter)
    settings.addformatter(formatter)
end

function luassert:remove_formatter(formatter)
    settings.removeformatter(formatter)
end

function luassert:set_parameter(name, value)
    settings.setparameter(name, value)
end

function luassert:get_parameter(name)
    return settings.parameters[name]
end

luassert.snapshot = settings.snapshot

-- A failure is always placed at the innermost line outside this library, so a level has nothing to change.
function luassert:level(level)
    return level
end

import("assertions")
import("call-assertions")

return setmetatable(luassert, {
    __index = words.start("assertion", judge),
    __call = function(_, ...)
        local condition, message = ...
        if condition then
            return ...
        elseif message == nil or type(message) == "string" then
            host.fail(message or "assertion failed!")
        end
        error(message)
    end,
})
