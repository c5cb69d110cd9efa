-- Chills harder as the target gets used to the cold. `extraresist` is unset until something raises it.
local function OnAttack(inst, attacker, target)
    local freezable = target ~= nil and target:IsValid() and target.components.freezable or nil
    if freezable ~= nil and freezable.coldness > 0 then
        freezable:AddColdness(0.5 + (freezable.extraresist or 0) / 4)
    elseif freezable ~= nil then
        freezable:AddColdness(0.5)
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
    return inst
end

return Prefab("rime_pick", fn)
