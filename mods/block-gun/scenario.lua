-- Empties the gun at a straw target, reloads part of the way, and fires what is there.
-- Plays the same as host and as client.

sim.server(function(player)
    player.components.inventory:Equip(SpawnPrefab("block_gun"))

    local target = CreateEntity()
    target:SetPrefabName("straw_target")
    target.entity:AddTransform()
    target.Transform:SetPosition(6, 0, 0)
    target:AddComponent("health"):SetMaxHealth(500)
    target:AddComponent("combat")
end)
sim.step(20)
if sim.role == "dedicated" then return end -- A server alone has no keyboard or mouse.

local charge = ThePlayer.replica.inventory:GetEquippedItem(EQUIPSLOTS.HANDS).components.chargetracker

local function TargetHealth()
    return TheSim:FindEntities(6, 0, 0, 1, { "_health" })[1].components.health.currenthealth
end

local function Hold(label, ticks)
    sim.press(CONTROL_SECONDARY)
    sim.step(ticks)
    sim.release(CONTROL_SECONDARY)
    sim.step(20)
    print(("%s: %d points, target at %d"):format(label, charge:GetPoints(), sim.server(TargetHealth)))
end

for _ = 1, 5 do
    Hold("click", 2)
end
Hold("reload", 31)
Hold("click", 2)
Hold("click", 2)
