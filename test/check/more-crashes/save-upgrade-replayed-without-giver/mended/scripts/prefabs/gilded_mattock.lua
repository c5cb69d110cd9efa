local function SetRank(inst, rank, giver)
    inst.rank = rank
    inst.components.weapon:SetDamage(20 + 5 * rank)
    if giver ~= nil and giver.components.talker ~= nil then
        giver.components.talker:Say("Rank " .. rank .. "!")
    end
end
local function OnLoad(inst, data)
    if data ~= nil and data.rank ~= nil and data.rank > 0 then SetRank(inst, data.rank) end
end
local function fn()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddNetwork()
    MakeInventoryPhysics(inst)
    inst.AnimState:SetBank("goldenpickaxe")
    inst.AnimState:SetBuild("goldenpickaxe")
    inst.AnimState:PlayAnimation("idle")
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end
    inst:AddComponent("inspectable")
    inst:AddComponent("inventoryitem")
    inst.components.inventoryitem:ChangeImageName("goldenpickaxe")
    inst.rank = 0
    inst:AddComponent("equippable")
    inst:AddComponent("weapon")
    inst.components.weapon:SetDamage(20)
    inst:AddComponent("trader")
    inst.components.trader:SetAcceptTest(function(_, item) return item.prefab == "goldnugget" and inst.rank < 5 end)
    inst.components.trader.onaccept = function(_, giver) SetRank(inst, inst.rank + 1, giver) end
    inst.OnSave = function(_, data) data.rank = inst.rank end
    inst.OnLoad = OnLoad
    return inst
end
return Prefab("gilded_mattock", fn)
