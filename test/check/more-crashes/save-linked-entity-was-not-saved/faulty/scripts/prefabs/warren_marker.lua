local function Restock(inst)
    if inst.tenant ~= nil then return end
    inst.tenant = SpawnPrefab("rabbit")
    inst.tenant.Transform:SetPosition(inst.Transform:GetWorldPosition())
end
local function OnSave(inst, data)
    if inst.tenant ~= nil then
        data.tenant = inst.tenant.GUID
        return { data.tenant }
    end
end
local function OnLoadPostPass(inst, ents, data)
    if data ~= nil and data.tenant ~= nil then
        inst.tenant = ents[data.tenant].entity -- FAULT
    end
end
local function fn()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddNetwork()
    inst.AnimState:SetBank("rabbithole")
    inst.AnimState:SetBuild("rabbit_hole")
    inst.AnimState:PlayAnimation("idle")
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end
    inst:AddComponent("inspectable")
    inst:DoTaskInTime(1, Restock)
    inst.OnSave = OnSave
    inst.OnLoadPostPass = OnLoadPostPass
    return inst
end
return Prefab("warren_marker", fn)
