local function AddDew(inst, drops)
    inst.dew = math.min(10, inst.dew + drops)
end

local function OnSleep(inst)
    inst.left_at = GetTime()
end

-- Catches up on a drop for each half minute that nobody was near.
local function OnWake(inst)
    local drops = inst.left_at ~= nil and math.floor((GetTime() - inst.left_at) / 30) or 0
    inst.left_at = nil
    if drops > 0 then
        AddDew(inst, drops)
    end
end

local function fn()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddNetwork()
    inst.AnimState:SetBank("chest")
    inst.AnimState:SetBuild("treasure_chest")
    inst.AnimState:PlayAnimation("closed")
    inst:AddTag("structure")
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end

    inst:AddComponent("inspectable")
    inst.dew = 0
    inst.OnEntitySleep = OnSleep
    inst.OnEntityWake = OnWake
    return inst
end

return Prefab("dew_jar", fn),
    MakePlacer("dew_jar_placer", "chest", "treasure_chest", "closed")
