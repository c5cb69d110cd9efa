-- It takes ten seconds to charge. A charged shot chops or hurts, and an uncharged one only stings.
local function Shoot(inst, target, pos, doer)
    if target == nil or doer == nil or not target:IsValid() then return end
    local charged = GetTime() >= inst.ready_at
    inst.ready_at = GetTime() + 10
    local workable = target.components.workable
    if not charged then
        target.components.combat:GetAttacked(doer, 1) -- FAULT
    elseif workable ~= nil and workable:CanBeWorked() and workable:GetWorkAction() == ACTIONS.CHOP then
        workable:WorkedBy(doer, 3)
    elseif target.components.combat ~= nil then
        target.components.combat:GetAttacked(doer, 30)
    end
end

local function fn()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddNetwork()
    MakeInventoryPhysics(inst)
    inst.AnimState:SetBank("cane")
    inst.AnimState:SetBuild("swap_cane")
    inst.AnimState:PlayAnimation("idle")
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end

    inst:AddComponent("inspectable")
    inst:AddComponent("inventoryitem")
    inst.components.inventoryitem:ChangeImageName("cane")
    inst.ready_at = 0
    inst:AddComponent("equippable")
    inst:AddComponent("spellcaster")
    inst.components.spellcaster.canuseontargets = true
    inst.components.spellcaster.canonlyuseonworkable = true
    inst.components.spellcaster.canonlyuseoncombat = true
    inst.components.spellcaster.quickcast = true
    inst.components.spellcaster:SetSpellFn(Shoot)
    return inst
end

return Prefab("gust_rod", fn)
