-- Mocks: tables in which every function, at any depth, has become a spy or a stub.
local import, host = ...
local spy, stub = import("spy"), import("stub")

--- Calls `visit(holder, key, value)` for each function and spy in `root`. It does not go on into other entities.
local function walk(root, visit)
    local waiting, seen = { root }, { [root] = true }
    while #waiting > 0 do
        local holder = table.remove(waiting)
        for key, value in pairs(holder) do
            if type(value) == "function" or spy.is_spy(value) then
                visit(holder, key, value)
            elseif type(value) == "table" and not seen[value] and not host.isentity(value) then
                seen[value] = true
                waiting[#waiting + 1] = value
            end
        end
    end
    return root
end

local mock = {}

function mock.new(object, stubbing, answer)
    if type(object) == "function" then
        return stubbing and stub.new(nil, nil, answer) or spy.new(object)
    elseif type(object) ~= "table" or spy.is_spy(object) then
        return object
    end
    return walk(object, function(holder, key, value)
        if spy.is_spy(value) then
            return
        elseif stubbing then
            stub.new(holder, key, answer)
        else
            spy.on(holder, key)
        end
    end)
end

for _, method in ipairs({ "clear", "revert" }) do
    mock[method] = function(object)
        if spy.is_spy(object) then
            return object[method](object)
        end
        return type(object) == "table" and walk(object, function(_, _, value)
            if spy.is_spy(value) then
                value[method](value)
            end
        end) or nil
    end
end

return setmetatable(mock, {
    __call = function(_, ...)
        return mock.new(...)
    end,
})
