-- Aims between two grid points, signals, and watches the rings spread. Plays the same as host and as client.

sim.server(function(player) player.components.inventory:Equip(SpawnPrefab("signal_wand")) end)
sim.step(20)
if sim.role == "dedicated" then return end -- A server alone has no keyboard or mouse.

local wand = ThePlayer.replica.inventory:GetEquippedItem(EQUIPSLOTS.HANDS)

local function Click(control)
    sim.press(control)
    sim.step()
    sim.release(control)
end

local function RingScales()
    local scales = {}
    for _, fx in ipairs(TheSim:FindEntities(0, 0, 0, 20, { "FX" })) do
        if fx.prefab == "ripple_ping" then
            table.insert(scales, ("%.2f"):format(fx.Transform:GetScale()))
        end
    end
    table.sort(scales)
    return #scales > 0 and table.concat(scales, " ") or "none"
end

Click(CONTROL_SECONDARY)
sim.mouse(5.3, -2.6)
sim.step()
print("cursor", TheInput:GetWorldPosition(), "marker", wand.components.reticule.reticule:GetPosition())

Click(CONTROL_PRIMARY)
for _ = 1, 5 do
    sim.step(6)
    print("rings", RingScales())
end
