-- The assertions about values and errors. assert.lua says what an assertion gives.
local import, host = ...
local settings, values, words = import("settings"), import("values"), import("words")
local show = settings.show

local function define(names, assertion)
    for name in string.gmatch(names, "%S+") do
        words.define("assertion", name, assertion)
    end
end

local function need(count, name, arguments)
    if arguments.n < count then
        host.fail(string.format("assert.%s needs %d argument%s, got %d", name, count, count == 1 and "" or "s", arguments.n))
    end
end

local function preface(state, message)
    if message ~= nil then
        state.failure_message = message
    end
end

for name, predicate in pairs(import("predicates")) do
    local takes = predicate.takes
    define(name, function(state, arguments)
        if takes > 0 or predicate.strict then
            need(takes + 1, name, arguments)
        end
        local value, expected, third = arguments[takes > 0 and 2 or 1], arguments[1], arguments[3]
        preface(state, arguments[takes + 2])
        return predicate.holds(value, expected, third), function(to)
            return "expected " .. show(value) .. " " .. to .. " " .. predicate.phrase(show, expected, third),
                predicate.compares and { expected = expected, actual = value } or nil
        end
    end)
end

define("unique", function(state, arguments)
    local list, deep = arguments[1], arguments[2] == true or arguments[3] == true
    if type(list) ~= "table" then
        host.fail("assert.unique needs a table, got " .. show(list))
    end
    for index = 2, 3 do
        if type(arguments[index]) ~= "boolean" then
            preface(state, arguments[index])
        end
    end
    return values.isunique(list, deep), function(to)
        return "expected the values of " .. show(list) .. " " .. to .. " be unique"
    end
end)

define("returned_arguments", function(_, arguments)
    return tonumber(arguments[1]) == arguments.n - 1, function(to)
        return "expected the count of values, " .. (arguments.n - 1) .. ", " .. to .. " be " .. show(arguments[1])
    end
end)

words.define("modifier", "array", function(state, arguments)
    state.array = arguments[1]
end)

define("holes", function(state, arguments)
    local array = state.array or host.fail("holes needs a list: assert.array(list).has.no.holes()")
    local hole
    for index = arguments[1] or table.maxn(array), 1, -1 do
        hole = array[index] == nil and index or hole
    end
    return hole ~= nil, function(to)
        return "expected " .. show(array) .. " " .. to .. " have holes" .. (hole and "; the first is at " .. hole or "")
    end, { hole }
end)

-- From the third argument on come string.find's `init` and `plain`, and at any place among them a message.
local function search(state, arguments, text, pattern)
    local init, plain
    for index = 3, arguments.n do
        local option = arguments[index]
        if type(option) == "boolean" then
            plain = option
        elseif tonumber(option) then
            init = option
        else
            preface(state, option)
        end
    end
    if type(pattern) ~= "string" then
        host.fail("the pattern must be a string, got " .. show(pattern))
    elseif text and plain then
        return string.find(text, pattern, init, true) and { pattern } or nil
    end
    local captures = text and { string.match(text, pattern, init) }
    return captures and captures[1] and captures
end

define("matches match", function(state, arguments)
    need(2, "matches", arguments)
    local pattern, value = arguments[1], arguments[2]
    local text = values.text(value) or host.fail("assert.matches needs a string to search, got " .. show(value))
    local captures = search(state, arguments, text, pattern)
    return captures ~= nil, function(to)
        return "expected " .. show(text) .. " " .. to .. " match " .. show(pattern)
    end, captures or {}
end)

--- Calls `action`. Gives whether it failed, and its error without the position in front.
local function provoke(action)
    if not values.callable(action) then
        host.fail("expected a function to call, got " .. show(action))
    end
    local succeeded, problem = pcall(action)
    if type(problem) == "string" then
        problem = string.gsub(problem, "^.-:%d+: ", "", 1)
    end
    return not succeeded, problem
end

local function outcome(failed, problem)
    return failed and "it raised " .. show(problem) or "it raised none"
end

local function iserror(problem, expected)
    if type(expected) == "string" and values.hastostring(problem) then
        return tostring(problem) == expected
    elseif type(expected) == "number" then
        return tonumber(problem) == expected
    end
    return expected == nil or host.same(expected, problem, true)
end

define("error errors", function(state, arguments)
    local expected = arguments[2]
    local failed, problem = provoke(arguments[1])
    preface(state, arguments[3])
    local results = values.shallowcopy(arguments)
    results[1] = type(expected) == "string" and values.text(problem) or problem
    return failed and iserror(problem, expected), function(to)
        local wanted = expected == nil and "an error" or "the error " .. show(expected)
        return "expected the function " .. to .. " raise " .. wanted .. ", but " .. outcome(failed, problem),
            failed and { expected = expected, actual = problem } or nil
    end, results
end)

define("error_matches error_match matches_error match_error", function(state, arguments)
    need(2, "error_matches", arguments)
    local pattern = arguments[2]
    local failed, problem = provoke(arguments[1])
    local text = type(problem) == "boolean" and tostring(problem) or values.text(problem)
    local captures
    if pattern == nil then
        captures = problem == nil and {} or nil
    else
        captures = search(state, arguments, text, pattern)
    end
    return failed and captures ~= nil, function(to)
        return "expected the function " .. to .. " raise an error that matches " .. show(pattern) .. ", but "
            .. outcome(failed, problem)
    end, failed and captures or { problem }
end)
