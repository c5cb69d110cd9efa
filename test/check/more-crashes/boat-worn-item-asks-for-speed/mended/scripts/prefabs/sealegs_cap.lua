local function Sway(inst, owner)
    local platform = owner:IsValid() and owner:GetCurrentPlatform() or nil
    if platform == nil or platform.components.boatphysics == nil or owner.components.sanity == nil then return end
    local speed = platform.components.boatphysics:GetVelocity()
    owner.components.sanity:DoDelta(0.1 + speed / 10, true)
end
local function OnUnequip(inst)
    if inst.sway ~= nil then
        inst.sway:Cancel()
        inst.sway = nil
    end
end
local function OnEquip(inst, owner)
    OnUnequip(inst)
    inst.sway = inst:DoPeriodicTask(2, Sway, nil, owner)
end
local function fn()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddNetwork()
    MakeInventoryPhysics(inst)
    inst.AnimState:SetBank("strawhat")
    inst.AnimState:SetBuild("hat_straw")
    inst.AnimState:PlayAnimation("anim")
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end
    inst:AddComponent("inspectable")
    inst:AddComponent("inventoryitem")
    inst.components.inventoryitem:ChangeImageName("strawhat")
    inst:AddComponent("equippable")
    inst.components.equippable.equipslot = EQUIPSLOTS.HEAD
    inst.components.equippable:SetOnEquip(OnEquip)
    inst.components.equippable:SetOnUnequip(OnUnequip)
    return inst
end
return Prefab("sealegs_cap", fn)
