local function OnEquip(inst, owner)
    if inst.components.weapon == nil then return end
    inst.components.weapon:SetDamage(owner:HasTag("player") and 45 or 20)
end
-- A broken sabre stays as a keepsake.
local function OnFinished(inst)
    inst:DoTaskInTime(0, function() inst:RemoveComponent("weapon") end)
end
local function fn()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddNetwork()
    MakeInventoryPhysics(inst)
    inst.AnimState:SetBank("nightmaresword")
    inst.AnimState:SetBuild("nightmaresword")
    inst.AnimState:PlayAnimation("idle")
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end
    inst:AddComponent("inspectable")
    inst:AddComponent("inventoryitem")
    inst.components.inventoryitem:ChangeImageName("nightsword")
    inst:AddComponent("weapon")
    inst.components.weapon:SetDamage(45)
    inst:AddComponent("equippable")
    inst.components.equippable:SetOnEquip(OnEquip)
    inst:AddComponent("finiteuses")
    inst.components.finiteuses:SetMaxUses(10)
    inst.components.finiteuses:SetUses(10)
    inst.components.finiteuses:SetOnFinished(OnFinished)
    return inst
end
return Prefab("heirloom_sabre", fn)
