local function Reward(inst, giver)
    if giver ~= nil and not giver:IsValid() then giver = nil end
    local prize = giver ~= nil and giver.prefab == "waxwell" and "nightmarefuel" or "flint"
    inst.components.lootdropper:SpawnLootPrefab(prize)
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
    inst:AddComponent("lootdropper")
    inst:AddComponent("trader")
    inst.components.trader:SetAcceptTest(function(_, item) return item.prefab == "goldnugget" end)
    inst.components.trader.onaccept = function(_, giver) inst:DoTaskInTime(2, Reward, giver) end
    return inst
end

return Prefab("wishing_crate", fn),
    MakePlacer("wishing_crate_placer", "chest", "treasure_chest", "closed")
