local function OnStruck(inst)
    inst.Light:Enable(true)
    inst:DoTaskInTime(30, function() inst.Light:Enable(false) end)
end

local function fn()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddNetwork()
    inst.AnimState:SetBank("lightning_rod")
    inst.AnimState:SetBuild("lightning_rod")
    inst.AnimState:PlayAnimation("idle")
    inst:AddTag("structure")
    inst:AddTag("lightningrod")
    inst.entity:AddLight()
    inst.Light:SetRadius(2)
    inst.Light:Enable(false)
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end

    inst:AddComponent("inspectable")
    inst:ListenForEvent("lightningstrike", OnStruck)
    return inst
end

return Prefab("storm_vane", fn),
    MakePlacer("storm_vane_placer", "lightning_rod", "lightning_rod", "idle")
