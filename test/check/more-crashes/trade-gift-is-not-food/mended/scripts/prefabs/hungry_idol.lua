local function Accepts(inst, item)
    return item.components.edible ~= nil and item.components.edible.foodtype == FOODTYPE.MEAT
end
local function OnAccept(inst)
    SpawnPrefab("goldnugget").Transform:SetPosition(inst.Transform:GetWorldPosition())
end
local function fn()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddNetwork()
    inst.AnimState:SetBank("pig_head")
    inst.AnimState:SetBuild("pig_head")
    inst.AnimState:PlayAnimation("idle_asleep")
    inst:AddTag("structure")
    inst:AddTag("trader")
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end
    inst:AddComponent("inspectable")
    inst:AddComponent("trader")
    inst.components.trader:SetAcceptTest(Accepts)
    inst.components.trader.onaccept = OnAccept
    return inst
end
return Prefab("hungry_idol", fn)
