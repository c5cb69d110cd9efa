local function Regrow(inst)
    local knoll = SpawnPrefab("salt_knoll")
    knoll.Transform:SetPosition(inst.Transform:GetWorldPosition())
    inst:MakePale() -- FAULT
    inst:Remove()
end

local function fn()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddNetwork()
    inst.AnimState:SetBank("rocks")
    inst.AnimState:SetBuild("rocks")
    inst.AnimState:PlayAnimation("f1")
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end

    inst:AddComponent("timer")
    inst.components.timer:StartTimer("regrow", 2 * TUNING.TOTAL_DAY_TIME)
    inst:ListenForEvent("timerdone", Regrow)
    return inst
end

return Prefab("salt_knoll_stub", fn)
