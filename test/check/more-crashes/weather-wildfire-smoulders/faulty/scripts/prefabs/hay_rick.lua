-- Uses up a piece of ice that lies nearby to put itself out.
local function OnSmoulder(inst)
    local ice = FindEntity(inst, 4, function(item) return item.prefab == "ice" end, nil, { "INLIMBO" })
    ice.components.stackable:Get():Remove() -- FAULT
    inst:DoTaskInTime(0, function()
        if inst.components.burnable ~= nil then inst.components.burnable:StopSmoldering() end
    end)
end

local function fn()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddNetwork()
    inst.AnimState:SetBank("bee_box")
    inst.AnimState:SetBuild("bee_box")
    inst.AnimState:PlayAnimation("idle")
    inst:AddTag("structure")
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end

    inst:AddComponent("inspectable")
    MakeSmallBurnable(inst)
    MakeSmallPropagator(inst)
    inst.components.burnable:SetOnSmolderingFn(OnSmoulder)
    return inst
end

return Prefab("hay_rick", fn),
    MakePlacer("hay_rick_placer", "bee_box", "bee_box", "idle")
