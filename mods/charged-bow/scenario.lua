-- A short draw and a full one at a straw target. Whatever changes the world goes through sim.server,
-- so this plays the same under --role host and --role client.

sim.server(function(player)
    player.components.inventory:Equip(SpawnPrefab("charged_bow"))

    local target = CreateEntity()
    target:SetPrefabName("straw_target")
    target.entity:AddTransform()
    target.Transform:SetPosition(0, 0, 6)
    target:AddComponent("health"):SetMaxHealth(500)
    target:AddComponent("combat")
end)
sim.step(20)
if sim.role == "dedicated" then return end -- A server alone has no keyboard or mouse.

local function TargetHealth()
    return TheSim:FindEntities(0, 0, 6, 1, { "_health" })[1].components.health.currenthealth
end

local function Shoot(label, ticks)
    local before = sim.server(TargetHealth)
    sim.mouse(0, 6)
    sim.press(CONTROL_SECONDARY)
    sim.step(ticks)
    sim.release(CONTROL_SECONDARY)
    sim.step(45)
    print(("%s: %.0f damage"):format(label, before - sim.server(TargetHealth)))
end

Shoot("short draw", 20)
Shoot("full draw", 50)
