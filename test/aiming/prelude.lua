-- What every case in cases/ starts with.
local function text(value)
    if type(value) == "number" then return ("%.3f"):format(value + 1e-5) end -- the nudge keeps -0.000 and ties out
    if type(value) ~= "table" then return tostring(value) end
    if value.GUID then return value.prefab or "entity" end
    local fields = {}
    for key, field in pairs(value) do table.insert(fields, tostring(key) .. "=" .. text(field)) end
    table.sort(fields)
    return "{" .. table.concat(fields, " ") .. "}"
end
local function show(label, ...)
    local words = { label }
    for i = 1, select("#", ...) do words[i + 1] = text((select(i, ...))) end
    print(table.concat(words, " "))
end
local function shows(label)
    return function(...) show("  " .. label, ...) end
end
local function watch(inst, ...)
    for _, event in ipairs({ ... }) do inst:ListenForEvent(event, shows(event)) end
end
local function define(name, components, finish)
    sim.prefab(Prefab(name, function()
        local inst = CreateEntity()
        inst.entity:AddTransform()
        inst.entity:AddAnimState()
        inst.entity:AddNetwork()
        MakeProjectilePhysics(inst)
        inst.entity:SetPristine()
        for component in components:gmatch("%S+") do inst:AddComponent(component) end
        if finish then finish(inst) end
        return inst
    end))
end
local function make(name, components, x, z)
    define(name, components)
    local inst = SpawnPrefab(name)
    inst.Transform:SetPosition(x or 0, 0, z or 0)
    return inst, inst.components
end
