local ox, parts = make("ox", "health")
local health, spring = parts.health, make("spring", "")
health:SetCurrentHealth(10)
health:StartRegen(2, 0.51)
sim.step(55)
show("regenerated", health.currenthealth)
health:StopRegen()
health:AddRegenSource(spring, 1, 0.31)
health:AddRegenSource(spring, 10, 0.31, "deep")
sim.step(25)
show("two keys", health.currenthealth)
health:RemoveRegenSource(spring, "deep")
sim.step(10)
show("one key", health.currenthealth)
spring:Remove()
sim.step(30)
show("source removed", health.currenthealth)

health:SetMaxHealth(1000)
watch(ox, "startfiredamage", "changefiredamage", "stopfiredamage")
for _ = 1, 3 do health:DoFireDamage(50, nil, true) end
show("capped for the second", health.currenthealth, ox.replica.health:IsTakingFireDamageFull())
sim.step(40)
health.fire_timestart = 1.25
for _ = 1, 45 do
    health:DoFireDamage(1)
    sim.step()
end
show("slow fire", health.currenthealth)
