local function Fill(inst)
    inst.water = math.min(inst.water + 1, 20)
end
local function OnRain(inst, raining)
    if inst.filling ~= nil then inst.filling:Cancel() end
    inst.filling = raining and inst:DoPeriodicTask(5, Fill) or nil
end
local function fn()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddNetwork()
    inst.AnimState:SetBank("rain_meter")
    inst.AnimState:SetBuild("rain_meter")
    inst.AnimState:PlayAnimation("meter")
    inst:AddTag("structure")
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end
    inst:AddComponent("inspectable")
    inst.water = 0
    inst:WatchWorldState("israining", OnRain)
    OnRain(inst, TheWorld.state.israining)
    return inst
end
return Prefab("drip_cistern", fn)
