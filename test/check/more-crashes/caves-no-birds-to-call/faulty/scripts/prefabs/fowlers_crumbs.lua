local function OnDropped(inst)
    inst:DoTaskInTime(2, function()
        if inst.components.inventoryitem:IsHeld() then return end
        local birds = TheWorld.components.birdspawner
        local spot = birds:GetSpawnPoint(inst:GetPosition()) -- FAULT
        if spot ~= nil then birds:SpawnBird(spot) end
    end)
end
local function fn()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddNetwork()
    MakeInventoryPhysics(inst)
    inst.AnimState:SetBank("seeds")
    inst.AnimState:SetBuild("seeds")
    inst.AnimState:PlayAnimation("idle")
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end
    inst:AddComponent("inspectable")
    inst:AddComponent("inventoryitem")
    inst.components.inventoryitem:ChangeImageName("seeds")
    inst.components.inventoryitem:SetOnDroppedFn(OnDropped)
    return inst
end
return Prefab("fowlers_crumbs", fn)
