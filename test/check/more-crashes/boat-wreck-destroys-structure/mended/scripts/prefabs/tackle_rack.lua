-- Whoever takes it apart gets the twigs back. A boat that sinks is the worker too.
local function OnHammered(inst, worker)
    if worker ~= nil and worker.components.inventory ~= nil then
        worker.components.inventory:GiveItem(SpawnPrefab("twigs"))
    end
    inst:Remove()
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
    inst:AddComponent("workable")
    inst.components.workable:SetWorkAction(ACTIONS.HAMMER)
    inst.components.workable:SetWorkLeft(1)
    inst.components.workable:SetOnFinishCallback(OnHammered)
    return inst
end

return Prefab("tackle_rack", fn),
    MakePlacer("tackle_rack_placer", "chest", "treasure_chest", "closed")
