-- Sets the stage for the differential test, and makes sim.step print all that the aiming components do and show.

-- Values as text, without the nils at the end.
local function words(...)
    local values, texts = { ... }, {}
    for i = 1, table.maxn(values) do
        local value, kind = values[i], type(values[i])
        if kind == "number" then
            texts[i] = ("%.4f"):format(value + 1e-6) -- the nudge keeps -0.0000 and rounding ties out
        elseif kind == "table" and value.x then
            texts[i] = words(value:Get())
        else
            texts[i] = kind == "boolean" and tostring(value) or kind
        end
    end
    return table.concat(texts, " ")
end

-- Calls of methods are part of the trace, since a mod can wrap any of them. Questions from outside are left out.
local calls, depth = {}, 0
local function note(name, ...)
    table.insert(calls, name .. "(" .. words(...) .. ")")
end
local function noting(name)
    return function(_, ...) note(name, ...) end
end
local function leave(...)
    depth = depth - 1
    return ...
end
local function traced(name, method)
    local question = name:find(":Is") or name:find(":Get") or name:find(":Can") or name:find(":Should")
    return function(self, ...)
        if depth > 0 or not question then note(name, ...) end
        depth = depth + 1
        return leave(method(self, ...))
    end
end
for _, component in ipairs({ "aoecharging", "chargingreticule", "reticule", "aoetargeting", "aoespell" }) do
    local class = require("components/" .. component)
    for name, member in pairs(shallowcopy(class)) do
        if type(member) == "function" and name:find("^%u") then
            class[name] = traced(component .. ":" .. name, member)
        end
    end
end

local function item(name, common, server)
    sim.prefab(Prefab(name, function()
        local inst = CreateEntity()
        inst.entity:AddTransform()
        inst.entity:AddAnimState()
        inst.entity:AddNetwork()
        MakeInventoryPhysics(inst)
        common(inst)
        inst.entity:SetPristine()
        inst:AddComponent("inventoryitem")
        inst:AddComponent("equippable")
        if server then server(inst) end
        return inst
    end))
end

local function aim(settings, mode)
    settings.reticuleprefab, settings.pingprefab = "reticuleaoe", "reticuleaoeping"
    settings.mouseenabled, settings.ease, settings.twinstickmode = true, true, mode
    settings.targetfn = function() return Vector3(ThePlayer.entity:LocalToWorldSpace(5, 0, 0)) end
end

require("containers").params.trace_bow = {
    widget = { slotpos = { Vector3(0, 0, 0) }, animbank = "none", animbuild = "none", pos = Vector3(0, 0, 0) },
    type = "hand_inv",
}
item("trace_arrow", function() end)
item("trace_bow", function(inst)
    local charging = inst:AddComponent("aoecharging")
    charging.reticuleprefab, charging.pingprefab = "reticulecharging", "reticulelongping"
    charging:SetRefreshChargeTicksFn(function(_, reticule, ticks) reticule:SetChargeScale(ticks / 20) end)
    charging:SetOnChargedAttackFn(noting("shot"))
end, function(inst)
    inst:AddComponent("container"):WidgetSetup("trace_bow")
    inst.components.container:GiveItem(SpawnPrefab("trace_arrow"))
end)

local function staff(name, mode, adjust)
    item(name, function(inst)
        inst:AddTag("throw_line")
        local targeting = inst:AddComponent("aoetargeting")
        aim(targeting.reticule, mode)
        adjust(targeting, targeting.reticule)
    end, function(inst) inst:AddComponent("aoespell"):SetSpellFn(noting("spell")) end)
end
staff("trace_staff", 1, function(targeting, settings)
    targeting:SetDeployRadius(1)
    settings.validfn = function(_, _, point) return point.x < 8 end
end)
staff("trace_wand", 2, function(targeting, settings)
    targeting:SetAllowWater(true)
    settings.twinstickrange, settings.reticuleprefab, settings.pingprefab = 6, "reticulelong", "reticulelongping"
    settings.mousetargetfn = function(_, point) return point and Vector3(point.x * 0.9, 0, point.z) end
    settings.updatepositionfn = function(inst, point, marker, ...)
        note("place", point, ...)
        marker.Transform:SetPosition(inst.Transform:GetWorldPosition())
        marker:ForceFacePoint(point)
    end
end)
item("trace_torch", function(inst)
    local reticule = inst:AddComponent("reticule")
    aim(reticule, 1)
    reticule.twinstickcheckscheme = true
    reticule.shouldhidefn = function() return ThePlayer.Transform:GetRotation() > 90 end
end)

local function describe(fx)
    local anim = fx.AnimState
    return table.concat({ fx.prefab, words(fx:GetPosition(), fx.Transform:GetRotation(), fx.entity:IsVisible()),
        words((fx.Transform:GetScale()), anim:GetScale()), words(anim:GetMultColour()), words(anim:GetAddColour()) }, " | ")
end

-- Rounding makes timelines depend on the clock's value, and nothing stops a walk into the sea.
sim.step(120 - GetTick())
ThePlayer:RemoveComponent("drownable")

local step = sim.step
function sim.step(ticks)
    for _ = 1, ticks or 1 do
        step()
        local shown = {}
        for _, fx in ipairs(TheSim:FindEntities(0, 0, 0, 500, { "FX" })) do
            if fx.prefab and fx.prefab:find("^reticule") then table.insert(shown, describe(fx)) end
        end
        table.sort(shown)
        -- The game fidgets at random when idle.
        local state = ThePlayer.sg.currentstate.name:gsub("^funny", "")
        print(state, words(ThePlayer:GetPosition(), ThePlayer.Transform:GetRotation()),
            table.concat(calls, " "), table.concat(shown, "; "))
        calls = {}
    end
end

Trace = {}

function Trace.wield(prefab)
    local old = ThePlayer.components.inventory:GetEquippedItem(EQUIPSLOTS.HANDS)
    if old then old:Remove() end
    ThePlayer.Physics:Teleport(0, 0, 0)
    ThePlayer.Transform:SetRotation(0)
    ThePlayer.components.inventory:Equip(SpawnPrefab(prefab))
end

-- Calls a method of the held item's component, if it has that one.
function Trace.call(component, method, ...)
    local held = ThePlayer.components.inventory:GetEquippedItem(EQUIPSLOTS.HANDS)
    local self = held and held.components[component]
    if self then self[method](self, ...) end
end

sim.terrain("ocean", -12, -12, -7, 0)
