-- Follows the last thing that it hit for a minute.
local function OnAttack(inst, attacker, target)
    if target == nil or not target:IsValid() then return end
    inst.quarry = target
    inst.hunt_ends = GetTime() + 60
    inst:ListenForEvent("death", function()
        if inst.quarry == target then inst.quarry = nil end
    end, target)
end

local function OnSave(inst, data)
    if inst.hunt_ends ~= nil and inst.hunt_ends > GetTime() then
        data.quarry = inst.quarry.prefab -- FAULT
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
    inst.OnSave = OnSave
    return inst
end

return Prefab("tracking_spear", fn)
