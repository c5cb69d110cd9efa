-- Questions about values that several modules ask. It is also `luassert.util`, for custom assertions.
local _, host = ...

local values = {}

local function metamethod(value, name)
    local metatable = debug.getmetatable(value)
    return metatable and rawget(metatable, name)
end

function values.callable(value)
    return type(value) == "function" or metamethod(value, "__call") ~= nil
end

function values.hastostring(value)
    return type(value) == "string" or metamethod(value, "__tostring") ~= nil
end

--- What a pattern is matched against: strings, numbers and objects with a __tostring. Nil for anything else.
function values.text(value)
    return (type(value) == "number" or values.hastostring(value)) and tostring(value) or nil
end

function values.isunique(list, deep)
    local seen = {}
    for _, value in pairs(list) do
        for _, earlier in ipairs(seen) do
            if earlier == value or deep and host.same(earlier, value, true) then
                return false
            end
        end
        seen[#seen + 1] = value
    end
    return true
end

function values.pack(...)
    return { n = select("#", ...), ... }
end

function values.unpack(list, first, last)
    return unpack(list, first or 1, last or list.n or #list)
end

function values.shallowcopy(source)
    if type(source) ~= "table" then
        return source
    end
    local copy = {}
    for key, value in next, source do
        copy[key] = value
    end
    return setmetatable(copy, debug.getmetatable(source))
end

values.deepcompare = host.same
values.deepcopy = host.copy

--- table.insert for a list that may hold nils and keeps its length in `n`.
function values.tinsert(list, ...)
    local length = list.n or #list
    local position, value = ...
    if select("#", ...) == 1 then
        position, value = length + 1, position
    end
    for index = length, position, -1 do
        list[index + 1] = list[index]
    end
    list[position], list.n = value, math.max(length + 1, position)
end

--- table.remove for such a list.
function values.tremove(list, position)
    local length = list.n or #list
    position = position or length
    local removed = list[position]
    for index = position, math.max(length, position) do
        list[index] = list[index + 1]
    end
    list.n = position <= length and length - 1 or length
    return removed
end

return values
