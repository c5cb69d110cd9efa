local WORTH = { redgem = 1, bluegem = 1, purplegem = 2, orangegem = 3, yellowgem = 3, greengem = 3, opalpreciousgem = 5 }

local function IsGem(inst, item)
    return item:HasTag("gem") and item.prefab:sub(-3) == "gem"
end

local function Pay(inst, giver, item)
    for _ = 1, WORTH[item.prefab] do -- FAULT
        inst.components.lootdropper:SpawnLootPrefab("goldnugget")
    end
end

local function fn()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddNetwork()
    inst.AnimState:SetBank("researchlab")
    inst.AnimState:SetBuild("researchlab")
    inst.AnimState:PlayAnimation("idle")
    inst:AddTag("structure")
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end

    inst:AddComponent("inspectable")
    inst:AddComponent("lootdropper")
    inst:AddComponent("trader")
    inst.components.trader:SetAcceptTest(IsGem)
    inst.components.trader.onaccept = Pay
    return inst
end

return Prefab("gem_scales", fn),
    MakePlacer("gem_scales_placer", "researchlab", "researchlab", "idle")
