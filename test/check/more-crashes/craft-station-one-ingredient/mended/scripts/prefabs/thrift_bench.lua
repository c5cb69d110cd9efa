-- Hands back one of the second ingredient of what is invented at it.
local function OnActivate(inst, doer, recipe)
    if recipe == nil or recipe.ingredients[2] == nil then return end
    inst.components.lootdropper:SpawnLootPrefab(recipe.ingredients[2].type)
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
    inst:AddTag("prototyper")
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end

    inst:AddComponent("inspectable")
    inst:AddComponent("lootdropper")
    inst:AddComponent("prototyper")
    inst.components.prototyper.trees = TUNING.PROTOTYPER_TREES.SCIENCEMACHINE
    inst.components.prototyper.onactivate = OnActivate
    return inst
end

return Prefab("thrift_bench", fn),
    MakePlacer("thrift_bench_placer", "researchlab", "researchlab", "idle")
