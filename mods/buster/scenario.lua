-- A tap, a half charge and a full one at a straw target. Plays the same as host and as client.

sim.server(function(player)
    player.components.inventory:Equip(SpawnPrefab("buster"))

    local target = CreateEntity()
    target:SetPrefabName("straw_target")
    target.entity:AddTransform()
    target.Transform:SetPosition(4, 0, 0)
    target:AddComponent("health"):SetMaxHealth(500)
    target:AddComponent("combat")
end)
sim.step(20)
if sim.role == "dedicated" then return end -- A server alone has no keyboard or mouse.

local charge = ThePlayer.replica.inventory:GetEquippedItem(EQUIPSLOTS.HANDS).components.chargetracker

local function TargetHealth()
    return TheSim:FindEntities(4, 0, 0, 1, { "_health" })[1].components.health.currenthealth
end

local function Shoot(label, ticks)
    local before = sim.server(TargetHealth)
    sim.press(CONTROL_SECONDARY)
    sim.step(ticks)
    sim.release(CONTROL_SECONDARY)
    sim.step(30)
    print(("%s: %d damage, %d points left"):format(label, before - sim.server(TargetHealth), charge:GetPoints()))
end

sim.mouse(4, 0)
Shoot("tap", 2)
Shoot("half charge", 24)
Shoot("full charge", 50)
