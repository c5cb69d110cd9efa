local function OnAttacked(owner, data)
    local attacker = data ~= nil and data.attacker or nil
    if attacker == nil or attacker == owner or not attacker:IsValid() or data.stimuli == "quills" then return end
    attacker.components.combat:GetAttacked(owner, 8, nil, "quills") -- FAULT
end
local function fn()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddNetwork()
    MakeInventoryPhysics(inst)
    inst.AnimState:SetBank("armor_wood")
    inst.AnimState:SetBuild("armor_wood")
    inst.AnimState:PlayAnimation("anim")
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end
    inst:AddComponent("inspectable")
    inst:AddComponent("inventoryitem")
    inst.components.inventoryitem:ChangeImageName("armorwood")
    inst:AddComponent("equippable")
    inst.components.equippable.equipslot = EQUIPSLOTS.BODY
    inst.components.equippable:SetOnEquip(function(_, owner) inst:ListenForEvent("attacked", OnAttacked, owner) end)
    inst.components.equippable:SetOnUnequip(function(_, owner) inst:RemoveEventCallback("attacked", OnAttacked, owner) end)
    return inst
end
return Prefab("quill_vest", fn)
