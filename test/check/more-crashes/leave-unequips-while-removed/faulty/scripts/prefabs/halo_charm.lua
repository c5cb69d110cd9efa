local function OnEquip(inst, owner)
    inst.halo = SpawnPrefab("minerhatlight")
    inst.halo.entity:SetParent(owner.entity)
    inst:ListenForEvent("onremove", inst.OnWearerGone, owner)
end

local function OnUnequip(inst, owner)
    inst:RemoveEventCallback("onremove", inst.OnWearerGone, owner)
    inst.halo:Remove() -- FAULT
    inst.halo = nil
end

local function fn()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddNetwork()
    MakeInventoryPhysics(inst)
    inst.AnimState:SetBank("amulets")
    inst.AnimState:SetBuild("amulets")
    inst.AnimState:PlayAnimation("redamulet")
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end

    inst:AddComponent("inspectable")
    inst:AddComponent("inventoryitem")
    inst.components.inventoryitem:ChangeImageName("amulet")
    inst.OnWearerGone = function()
        if inst.halo ~= nil then inst.halo:Remove() end
        inst.halo = nil
    end
    inst:AddComponent("equippable")
    inst.components.equippable.equipslot = EQUIPSLOTS.BODY
    inst.components.equippable:SetOnEquip(OnEquip)
    inst.components.equippable:SetOnUnequip(OnUnequip)
    return inst
end

return Prefab("halo_charm", fn)
