local function OnAttack(inst, attacker, target)
    inst.blows = inst.blows + 1
    if target ~= nil and target.components.health ~= nil and target.components.health:IsDead() then
        inst.kills = inst.kills + 1
    end
end

local function OnSave(inst, data)
    if inst.kills > 0 then
        data.blows_per_kill = inst.blows / inst.kills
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
    inst.components.weapon:SetDamage(10)
    inst.components.weapon:SetOnAttack(OnAttack)
    inst.blows, inst.kills = 0, 0
    inst.OnSave = OnSave
    return inst
end

return Prefab("tally_blade", fn)
