-- Charges the wand for two seconds and lets go. Play it with: dstlab run .

sim.equip("my_wand")
sim.step(20)
if sim.role == "dedicated" then return end -- A server alone has no keyboard or mouse.

sim.mouse(4, 0)
sim.hold(CONTROL_SECONDARY, 60)
sim.step(30)
