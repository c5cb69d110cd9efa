local function OnFelled(inst)
    if inst.components.pickable:CanBePicked() then -- FAULT
        inst.components.lootdropper:SpawnLootPrefab("honey")
    end
    inst.components.lootdropper:SpawnLootPrefab(inst:HasTag("burnt") and "charcoal" or "log")
    inst:Remove()
end
local function OnBurnt(inst)
    inst:AddTag("burnt")
    inst.AnimState:PlayAnimation("burnt_normal")
    inst:RemoveComponent("pickable")
    inst.components.workable:SetWorkLeft(1)
end
local function fn()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddNetwork()
    inst.AnimState:SetBank("evergreen_short")
    inst.AnimState:SetBuild("evergreen_new")
    inst.AnimState:PlayAnimation("idle_normal")
    inst:AddTag("tree")
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end
    inst:AddComponent("inspectable")
    inst:AddComponent("lootdropper")
    inst:AddComponent("pickable")
    inst.components.pickable:SetUp("honey", TUNING.TOTAL_DAY_TIME)
    inst:AddComponent("workable")
    inst.components.workable:SetWorkAction(ACTIONS.CHOP)
    inst.components.workable:SetWorkLeft(5)
    inst.components.workable:SetOnFinishCallback(OnFelled)
    MakeMediumBurnable(inst)
    inst.components.burnable:SetOnBurntFn(OnBurnt)
    return inst
end
return Prefab("resin_pine", fn)
