local function Brighten(inst)
    inst.AnimState:SetLightOverride(0.5)
end

local function OnGoHome(inst)
    Brighten(inst)
end

local function OnIsDay(inst, isday)
    if isday then
        inst.components.childspawner:StartSpawning()
    else
        inst.components.childspawner:StopSpawning()
    end
end

local function fn()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddNetwork()
    inst.AnimState:SetBank("bee_box")
    inst.AnimState:SetBuild("bee_box")
    inst.AnimState:PlayAnimation("idle")
    inst:AddTag("structure")
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end

    inst:AddComponent("inspectable")
    inst:AddComponent("childspawner")
    inst.components.childspawner.childname = "bee"
    inst.components.childspawner:SetMaxChildren(1)
    inst.components.childspawner:SetSpawnPeriod(5)
    inst.components.childspawner:SetRegenPeriod(60)
    inst.components.childspawner:SetGoHomeFn(OnGoHome)
    inst:WatchWorldState("isday", OnIsDay)
    OnIsDay(inst, TheWorld.state.isday)
    Brighten(inst)
    return inst
end

return Prefab("glow_hive", fn),
    MakePlacer("glow_hive_placer", "bee_box", "bee_box", "idle")
