local function OnDeath(inst)
    inst:DoTaskInTime(3, function()
        local owner = inst.components.inventoryitem.owner
        if owner ~= nil and owner:HasTag("playerghost") then owner:PushEvent("respawnfromghost") end
    end)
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
    local function Died() OnDeath(inst) end
    inst:AddComponent("equippable")
    inst.components.equippable.equipslot = EQUIPSLOTS.BODY
    inst.components.equippable:SetOnEquip(function(_, owner) inst:ListenForEvent("death", Died, owner) end)
    inst.components.equippable:SetOnUnequip(function(_, owner) inst:RemoveEventCallback("death", Died, owner) end)
    return inst
end
return Prefab("mourning_locket", fn)
