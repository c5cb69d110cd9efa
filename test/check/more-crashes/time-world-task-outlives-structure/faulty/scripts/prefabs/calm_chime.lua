local function Soothe(inst)
    local x, _, z = inst.Transform:GetWorldPosition() -- FAULT
    for _, player in ipairs(AllPlayers) do
        local px, _, pz = player.Transform:GetWorldPosition()
        if math.abs(px - x) < 8 and math.abs(pz - z) < 8 and player.components.sanity ~= nil then
            player.components.sanity:DoDelta(1)
        end
    end
end

local function fn()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddNetwork()
    inst.AnimState:SetBank("sign_home")
    inst.AnimState:SetBuild("sign_home")
    inst.AnimState:PlayAnimation("idle")
    inst:AddTag("structure")
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end

    inst:AddComponent("inspectable")
    inst:AddComponent("workable")
    inst.components.workable:SetWorkAction(ACTIONS.HAMMER)
    inst.components.workable:SetWorkLeft(1)
    inst.components.workable:SetOnFinishCallback(inst.Remove)
    TheWorld:DoPeriodicTask(20, function() Soothe(inst) end)
    return inst
end

return Prefab("calm_chime", fn),
    MakePlacer("calm_chime_placer", "sign_home", "sign_home", "idle")
