local wolf, wolfs = make("wolf", "health combat inventory")
local deer, deers = make("deer", "health combat inventory", 2)
local combat = wolfs.combat
deers.health:SetMaxHealth(1000)
watch(wolf, "onattackother", "onhitother", "onmissother", "onareaattackother", "killed")
watch(deer, "attacked", "blocked")
combat:SetDefaultDamage(10)
deers.combat:SetOnHit(shows("onhitfn"))
combat.onhitotherfn = shows("onhitotherfn")
combat:DoAttack(deer)
deers.combat:SetOnHit(nil)
combat.onhitotherfn = nil

combat.damagemultiplier, combat.damagebonus = 2, 3
combat.externaldamagemultipliers:SetModifier("rage", 1.5)
combat.playerdamagepercent = 0.5
show("damage", combat:CalcDamage(deer, nil, 2), (combat:CalcDamage(ThePlayer)))
deers.combat.externaldamagetakenmultipliers:SetModifier("mark", 2)
combat.bonusdamagefn = function() return 7 end
combat:DoAttack(deer, nil, nil, "electric", 0.5)
combat.damagemultiplier, combat.damagebonus, combat.bonusdamagefn = nil, nil, nil

local fang, fangs = make("fang", "inventoryitem equippable weapon finiteuses")
fangs.weapon:SetDamage(function(_, _, target) return target == deer and 20 or 1 end)
fangs.weapon:SetRange(1, 4)
fangs.weapon:SetOnAttack(shows("onattack"))
fangs.weapon.attackwear = 5
wolfs.inventory:Equip(fang)
show("ranges", combat:GetWeapon(), combat:GetAttackRange(), combat:GetHitRange(), combat:CalcHitRangeSq(deer))
deer.Transform:SetPosition(7.4, 0, 0)
show("far", combat:CanAttack(deer), combat:CanHitTarget(deer))
combat:DoAttack(deer)
deer.Transform:SetPosition(7.6, 0, 0)
combat:DoAttack(deer)
combat:DoAttack(deer, nil, nil, nil, nil, 9)
show("worn", fangs.finiteuses:GetUses(), combat.temprange)

local vest, vests = make("vest", "inventoryitem equippable armor")
vests.equippable.equipslot = EQUIPSLOTS.BODY
vests.armor:InitCondition(30, 0.8)
vests.armor:AddWeakness("sharp", 3)
deers.inventory:Equip(vest)
watch(vest, "armordamaged")
watch(deer, "armorbroke")
fang:AddTag("sharp")
deers.combat:GetAttacked(wolf, 20, fang)
show("vest", vests.armor:GetPercent(), vests.armor:OnSave())
deers.combat:GetAttacked(wolf, 20, nil, nil, { planar = 5 })
show("vest", vest:IsValid(), deers.health.currenthealth)
deers.health:SetInvincible(true)
show("blocked", deers.combat:GetAttacked(wolf, 20))
deers.health:SetInvincible(false)

local fawn, fawns = make("fawn", "health combat", 8, 1)
fawns.health:SetMaxHealth(0.5)
combat:SetAreaDamage(3, 0.5)
combat:DoAttack(deer, nil, nil, nil, nil, 9)
show("splashed", fawns.health:IsDead(), fawns.combat:GetAttacked(wolf, 1), combat:DoAreaAttack(deer, 3), fawn:IsValid())
