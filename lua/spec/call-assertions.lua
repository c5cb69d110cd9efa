-- The assertions about spies and stubs: assert.spy(s).was.called_with(1).
local import, host = ...
local settings, words = import("settings"), import("words")

local MOST_LISTED = 5

for _, name in ipairs({ "spy", "stub" }) do
    words.define("modifier", name, function(state, arguments)
        state.payload = arguments[1]
        state.failure_message = arguments[2] or state.failure_message
    end)
end

local function subject(state, method)
    local candidate = state.payload
    if type(candidate) == "function" then
        host.fail("assert.spy was given the original function: give it the spy that took its place")
    elseif type(candidate) ~= "table" or not candidate[method] then
        host.fail("'" .. method .. "' needs a spy, as in assert.spy(s).was." .. method .. "(); got " .. settings.show(candidate))
    end
    return candidate
end

local function times(count)
    return count == 1 and "once" or tostring(count) .. " times"
end

local function counting(name, phrase, compare)
    words.define("assertion", name, function(state, arguments)
        local expected = arguments[1]
        if compare and type(expected) ~= "number" then
            host.fail(name .. " needs a number, got " .. settings.show(expected))
        end
        local holds, count = subject(state, "called"):called(expected, compare)
        return holds, function(to)
            local wanted = expected and " " .. phrase .. times(expected) or ""
            return "expected the spy " .. to .. " be called" .. wanted .. "; it was called " .. times(count)
        end
    end)
end

counting("called", "")
counting("called_at_least", "at least ", function(count, bound) return count >= bound end)
counting("called_at_most", "at most ", function(count, bound) return count <= bound end)
counting("called_more_than", "more than ", function(count, bound) return count > bound end)
counting("called_less_than", "less than ", function(count, bound) return count < bound end)

local function listed(arguments)
    local shown = {}
    for index = 1, arguments.n do
        shown[index] = settings.show(arguments[index])
    end
    return "(" .. table.concat(shown, ", ") .. ")"
end

local function history(records)
    if #records == 0 then
        return "; it was never called"
    end
    local lines = { "; it was called " .. times(#records) .. ":" }
    for index = math.max(1, #records - MOST_LISTED + 1), #records do
        lines[#lines + 1] = "  " .. index .. ": " .. listed(records[index].vals)
    end
    return table.concat(lines, "\n")
end

local function searching(name, phrase, field)
    words.define("assertion", name, function(state, arguments)
        local spy = subject(state, name)
        return spy[name](spy, arguments), function(to)
            local records = spy[field]
            return "expected the spy " .. to .. " " .. phrase .. " " .. listed(arguments) .. history(records),
                #records > 0 and { expected = { unpack(arguments, 1, arguments.n) },
                    actual = { unpack(records[#records].vals, 1, records[#records].vals.n) } } or nil
        end
    end)
end

searching("called_with", "be called with", "calls")
searching("returned_with", "have returned", "returnvals")
