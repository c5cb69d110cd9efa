local function Crack(inst)
    SpawnPrefab("small_puff").Transform:SetPosition(inst.Transform:GetWorldPosition())
    inst:Remove()
end
local function OnTimerDone(inst, data)
    if data.name ~= "hatch" then return end
    SpawnPrefab("perd").Transform:SetPosition(inst.Transform:GetWorldPosition())
    Crack(inst)
end
local function fn()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddNetwork()
    inst.AnimState:SetBank("egg")
    inst.AnimState:SetBuild("tallbird_egg")
    inst.AnimState:PlayAnimation("eggnest")
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end
    inst:AddComponent("inspectable")
    inst:AddComponent("timer")
    inst.components.timer:StartTimer("hatch", 2 * TUNING.TOTAL_DAY_TIME)
    inst:ListenForEvent("timerdone", OnTimerDone)
    return inst
end
return Prefab("speckled_clutch", fn)
