local GLOW = { none = 0, calm = 0, warn = 1, wild = 2 }

local function OnPhase(inst, phase)
    inst.AnimState:SetLightOverride((GLOW[phase] or 1) / 2)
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
    inst:WatchWorldState("nightmarephase", OnPhase)
    return inst
end

return Prefab("dread_gauge", fn),
    MakePlacer("dread_gauge_placer", "sign_home", "sign_home", "idle")
