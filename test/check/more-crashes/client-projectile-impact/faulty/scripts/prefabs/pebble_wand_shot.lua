-- Runs wherever there is a screen. A faster shot flashes brighter.
local function ShowImpact(inst)
    inst.AnimState:SetLightOverride(inst.components.projectile.speed / 40) -- FAULT
end

local function OnHit(inst)
    inst.landed:set(true)
    inst:DoTaskInTime(0.5, inst.Remove)
end

local function fn()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddNetwork()
    MakeInventoryPhysics(inst)
    inst.AnimState:SetBank("rocks")
    inst.AnimState:SetBuild("rocks")
    inst.AnimState:PlayAnimation("f1")
    RemovePhysicsColliders(inst)
    inst:AddTag("projectile")
    inst:AddTag("NOCLICK")
    inst.landed = net_bool(inst.GUID, "pebble_wand_shot.landed", "pebblelandeddirty")
    if not TheNet:IsDedicated() then inst:ListenForEvent("pebblelandeddirty", ShowImpact) end
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end

    inst.persists = false
    inst:AddComponent("projectile")
    inst.components.projectile:SetSpeed(20)
    inst.components.projectile:SetOnHitFn(OnHit)
    inst.components.projectile:SetOnMissFn(inst.Remove)
    return inst
end

return Prefab("pebble_wand_shot", fn)
