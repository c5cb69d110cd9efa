local function OnEaten(inst, eater)
    if eater ~= nil and eater.components.temperature ~= nil then eater.components.temperature:DoDelta(10) end
end

local function fn()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddNetwork()
    MakeInventoryPhysics(inst)
    inst.AnimState:SetBank("berries")
    inst.AnimState:SetBuild("berries")
    inst.AnimState:PlayAnimation("idle")
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end

    inst:AddComponent("inspectable")
    inst:AddComponent("inventoryitem")
    inst.components.inventoryitem:ChangeImageName("berries")
    inst:AddComponent("tradable")
    inst:AddComponent("edible")
    inst.components.edible.foodtype = FOODTYPE.MEAT
    inst.components.edible.hungervalue = 10
    inst.components.edible:SetOnEatenFn(OnEaten)
    return inst
end

return Prefab("pepper_jerky", fn)
