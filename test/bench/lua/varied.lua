-- Workloads that micro.lua lacks. Prints each one's name and a checksum. With an argument, also its time.
local workloads = {}
local function workload(name, run) workloads[#workloads + 1] = { name = name, run = run } end

local seed = 1
local function random(n)
    seed = seed * 16807 % 2147483647
    return seed % n + 1
end

workload("floats", function()
    local bodies = {}
    for i = 1, 5 do bodies[i] = { x = i, y = i * i, vx = 0, vy = 0.1, mass = 1 / i } end
    for _ = 1, 40000 do
        for _, a in ipairs(bodies) do
            for j = 1, #bodies do
                local b = bodies[j]
                local dx, dy = b.x - a.x, b.y - a.y
                local pull = b.mass * 0.001 / math.sqrt(dx * dx + dy * dy + 1) ^ 3
                a.vx, a.vy = a.vx + dx * pull, a.vy + dy * pull
            end
            a.x, a.y = a.x + a.vx * 0.01, a.y + a.vy * 0.01
        end
    end
    return math.floor(bodies[1].y)
end)

workload("arrays", function()
    local count = 0
    for _ = 1, 4 do
        local composite = {}
        for i = 1, 500000 do composite[i] = false end
        for i = 2, #composite do
            if not composite[i] then
                count = count + 1
                for j = i * 2, 500000, i do composite[j] = true end
            end
        end
    end
    return count
end)

workload("trees", function()
    local function grow(depth) return depth == 0 and {} or { grow(depth - 1), grow(depth - 1) } end
    local function count(tree) return tree[1] and 1 + count(tree[1]) + count(tree[2]) or 1 end
    local total = 0
    for _ = 1, 30 do total = total + count(grow(14)) end
    return total
end)

workload("sorting", function()
    local numbers, records = {}, {}
    for i = 1, 100000 do numbers[i], records[i] = random(1e6), { key = random(1e6) } end
    table.sort(numbers)
    table.sort(records, function(a, b) return a.key < b.key end)
    return numbers[500] + records[500].key
end)

workload("patterns", function()
    local text, total = ("the quick brown fox, 12 times; over=lazy_dog "):rep(200), 0
    for _ = 1, 100 do
        for word in text:gmatch("%a+") do total = total + #word end
        total = total + #text:gsub("(%w+)=(%w+)", "%2=%1") + #text:gsub("%d+", function(n) return n + 1 end)
    end
    for i = 1, 100000 do total = total + #(("slot_" .. i):match("^(%a+)_%d+$")) + (text:find("fox", i % 99, true)) end
    return total
end)

workload("text", function()
    local lines, total = {}, 0
    for i = 1, 100000 do lines[#lines + 1] = ("%s:%d (%.2f)"):format("item", i, i / 7) .. " " .. i / 3 end
    local text = table.concat(lines, "\n")
    for i = 1, 1000000 do
        if text:sub(i, i) == ":" then total = total + text:byte(i + 1) + tonumber(tostring(i)) end
    end
    return total
end)

workload("coroutines", function()
    local total = 0
    for value in coroutine.wrap(function() for i = 1, 500000 do coroutine.yield(i) end end) do total = total + value end
    for i = 1, 50000 do
        local thread = coroutine.create(function(a) return coroutine.yield(a + 1) end)
        total = total + select(2, coroutine.resume(thread, i)) + select(2, coroutine.resume(thread, 1))
    end
    return total
end)

workload("varargs", function()
    local function sum(...)
        local total = 0
        for i = 1, select("#", ...) do total = total + select(i, ...) end
        return total
    end
    local function forward(f, ...) return f(unpack({ ... })) end
    local total = 0
    for i = 1, 300000 do total = total + forward(sum, i, 2, 3) end
    return total
end)

workload("errors", function()
    local function risky(i)
        if i % 10 == 0 then error("unlucky") end
        return i
    end
    local total = 0
    for i = 1, 500000 do
        if pcall(risky, i) then total = total + 1 end
    end
    return total
end)

workload("operators", function()
    local Vector = {}
    local function new(x, z) return setmetatable({ x = x, z = z }, Vector) end
    Vector.__add = function(a, b) return new(a.x + b.x, a.z + b.z) end
    Vector.__eq = function(a, b) return a.x == b.x and a.z == b.z end
    Vector.__index = function(self, key) return key == "y" and 0 or rawget(self, "x") end
    setmetatable(Vector, { __call = function(_, ...) return new(...) end })
    local at, hits = Vector(0, 0), 0
    for i = 1, 300000 do
        at = at + Vector(1, at.y)
        if at == Vector(i, 0) then hits = hits + 1 end
    end
    return hits
end)

workload("entities", function()
    local entities, updating, total = {}, {}, 0
    for i = 1, 300 do
        local entity = { listeners = {} }
        for _ = 1, 12 do entity["field" .. random(30)] = i end
        entity.health = i
        entities[i] = entity
    end
    for tick = 1, 3000 do
        for _ = 1, 20 do
            local entity = entities[random(300)]
            updating[entity] = not updating[entity] or nil
            entity.listeners[tick % 4] = { entity }
        end
        for entity in pairs(updating) do total = total + entity.health + (entity.field7 or 0) + #entity.listeners % 1 end
    end
    return total
end)

workload("queues", function()
    local stack, queue, first, last, total = {}, {}, 1, 0, 0
    for i = 1, 500000 do
        table.insert(stack, i)
        last = last + 1
        queue[last] = i
        if #stack > 50 then total = total + table.remove(stack, i % 2 == 0 and 1 or nil) end
        if last - first > 100 then total, queue[first], first = total + queue[first], nil, first + 1 end
    end
    return total
end)

for _, each in ipairs(workloads) do
    local start = os.clock()
    print(each.name, each.run(), ... and os.clock() - start or "")
end
