local function Describe(inst, viewer)
    return ThePlayer:HasTag("bookbuilder") and "It says: keep out." or "I can't make it out." -- FAULT
end

local function fn()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddNetwork()
    inst.AnimState:SetBank("sign_home")
    inst.AnimState:SetBuild("sign_home")
    inst.AnimState:PlayAnimation("idle")
    inst:AddTag("structure")
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end

    inst:AddComponent("inspectable")
    inst.components.inspectable.descriptionfn = Describe
    return inst
end

return Prefab("faded_notice", fn),
    MakePlacer("faded_notice_placer", "sign_home", "sign_home", "idle")
