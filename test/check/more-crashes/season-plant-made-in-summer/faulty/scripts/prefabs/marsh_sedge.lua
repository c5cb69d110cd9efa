local function OnSeason(inst, season)
    if season == SEASONS.SUMMER then
        inst.components.pickable:Pause() -- FAULT
        inst.dormant = true
    elseif inst.dormant then
        inst.components.pickable:Resume()
        inst.dormant = nil
    end
end
local function fn()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddNetwork()
    inst.AnimState:SetBank("grass")
    inst.AnimState:SetBuild("reeds")
    inst.AnimState:PlayAnimation("idle")
    inst:AddTag("plant")
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end
    inst:AddComponent("inspectable")
    inst:WatchWorldState("season", OnSeason)
    OnSeason(inst, TheWorld.state.season)
    inst:AddComponent("pickable")
    inst.components.pickable:SetUp("cutreeds", TUNING.TOTAL_DAY_TIME)
    return inst
end
return Prefab("marsh_sedge", fn)
