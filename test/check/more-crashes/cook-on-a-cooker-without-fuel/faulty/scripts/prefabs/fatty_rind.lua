-- The dripping fat feeds the fire.
local function OnCooked(inst, cooker)
    cooker.components.fueled:DoDelta(TUNING.SMALL_FUEL) -- FAULT
end
local function fn()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddNetwork()
    MakeInventoryPhysics(inst)
    inst.AnimState:SetBank("meat_small")
    inst.AnimState:SetBuild("meat_small")
    inst.AnimState:PlayAnimation("raw")
    inst:AddTag("cookable")
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end
    inst:AddComponent("inspectable")
    inst:AddComponent("inventoryitem")
    inst.components.inventoryitem:ChangeImageName("smallmeat")
    inst:AddComponent("cookable")
    inst.components.cookable.product = "cookedsmallmeat"
    inst.components.cookable:SetOnCookedFn(OnCooked)
    return inst
end
return Prefab("fatty_rind", fn)
