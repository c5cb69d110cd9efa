-- Aims over the sea and over land, casts, then aims with a gamepad. Plays the same as host and as client.

sim.terrain("ocean", -12, -4, -7, 4)
sim.server(function(player)
    player.components.inventory:Equip(SpawnPrefab("area_staff"))

    local target = CreateEntity()
    target:SetPrefabName("straw_target")
    target.entity:AddTransform()
    target.Transform:SetPosition(6, 0, 2)
    target:AddComponent("health")
    target:AddComponent("combat")
end)
sim.step(20)
if sim.role == "dedicated" then return end -- A server alone has no keyboard or mouse.

local staff = ThePlayer.replica.inventory:GetEquippedItem(EQUIPSLOTS.HANDS)

local function Click(control)
    sim.press(control)
    sim.step()
    sim.release(control)
    sim.step()
end

local function Show(label)
    local reticule = staff.components.reticule
    print(label, reticule.targetpos, reticule.currentcolour == reticule.validcolour and "valid" or "invalid")
end

Click(CONTROL_SECONDARY)
sim.mouse(-8, 0)
Show("over the sea")
sim.mouse(5, 0)
Show("over land")

sim.step()
Click(CONTROL_PRIMARY)
sim.step(30)
print("target's health", sim.server(function()
    return TheSim:FindEntities(6, 0, 2, 1, { "_health" })[1].components.health.currenthealth
end))
print("ready", staff.components.aoetargeting:IsEnabled())
sim.step(60)
print("ready two seconds later", staff.components.aoetargeting:IsEnabled())

sim.controller(true)
Click(CONTROL_CONTROLLER_ALTACTION)
Show("gamepad, stick at rest")
sim.analog(CONTROL_INVENTORY_RIGHT, 1)
sim.step(10)
Show("gamepad, stick to the right")
