local archer, archers = make("archer", "health combat inventory", 20)
local deer, deers = make("deer", "health combat", 26, 3)
local _, bows = make("bow", "inventoryitem equippable weapon")
local dart, prepare
define("dart", "projectile weapon", function(inst)
    dart = inst
    local projectile = inst.components.projectile
    projectile:SetSpeed(15)
    projectile:SetOnThrownFn(shows("thrown"))
    projectile:SetOnPreHitFn(shows("prehit"))
    projectile:SetOnHitFn(shows("hit"))
    projectile:SetOnMissFn(shows("miss"))
    prepare(projectile)
end)
bows.weapon:SetRange(10)
bows.weapon:SetDamage(3)
bows.weapon:SetProjectile("dart")
bows.weapon:SetOnProjectileLaunched(shows("launched"))
archers.inventory:Equip(bows.weapon.inst)
watch(deer, "hostileprojectile")

local function shoot(label, setup, meanwhile)
    show(label)
    prepare = setup or function() end
    deer.Transform:SetPosition(26, 0, 3)
    archers.combat:DoAttack(deer)
    show("  from", dart:GetPosition(), dart.Transform:GetRotation(), dart:HasTag("activeprojectile"), dart:HasTag("catchable"))
    local ticks = 0
    while dart.components.projectile:IsThrown() and ticks < 60 do
        ticks = ticks + 1
        if ticks == 3 and meanwhile then meanwhile() end
        sim.step()
    end
    show("  ended", ticks, dart:GetPosition(), deers.health.currenthealth, archers.combat.ignorehitrange)
    dart:Remove()
end
local function dodge() deer.Transform:SetPosition(24, 0, -5) end

shoot("plain")
shoot("homing", nil, dodge)
shoot("straight", function(p) p:SetHoming(false) p:SetRange(9) end, dodge)
shoot("own damage, offset", function(p) p.has_damage_set = true p:SetLaunchOffset(Vector3(1, 0.5, 0)) end)
shoot("fast", function(p) p:SetSpeed(100) p:SetHitDist(0.1) end)
shoot("target hides", nil, function() deer:Hide() end)
deer:Show()
shoot("caught", function(p) p:SetCanCatch(true) p:SetOnCaughtFn(shows("caught")) end,
    function() dart.components.projectile:Catch(deer) end)
bows.weapon:SetProjectileOffset(2)
bows.weapon.inst.projectiledelay = 0.61
shoot("unseen until past the target", function(p) p:SetHoming(false) end)

local ball, balls = make("ball", "complexprojectile", 20)
local arc = balls.complexprojectile
arc:SetGravity(-25)
arc:SetLaunchOffset(Vector3(0.25, 1, 0))
arc:SetHorizontalSpeed(15)
arc:SetOnHit(shows("landed"))
show("slowest", arc:CalculateMinimumSpeedForDistance(6))
arc:Launch(Vector3(20, 0, 6), archer)
show("lobbed", arc.velocity, ball:GetPosition())
sim.step(60)
show("came down", ball:GetPosition(), ball:HasTag("activeprojectile"))
