local function OnAttack(inst, attacker, target)
    if not target:IsValid() or target.components.health == nil or target.components.health:IsDead() then return end
    if target.sg ~= nil and target.sg:HasStateTag("attack") then
        target.components.health:DoDelta(-15, false, inst.prefab)
    end
end
local function fn()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddNetwork()
    MakeInventoryPhysics(inst)
    inst.AnimState:SetBank("spear")
    inst.AnimState:SetBuild("swap_spear")
    inst.AnimState:PlayAnimation("idle")
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end
    inst:AddComponent("inspectable")
    inst:AddComponent("inventoryitem")
    inst.components.inventoryitem:ChangeImageName("spear")
    inst:AddComponent("equippable")
    inst:AddComponent("weapon")
    inst.components.weapon:SetDamage(20)
    inst.components.weapon:SetOnAttack(OnAttack)
    return inst
end
return Prefab("sneak_cudgel", fn)
