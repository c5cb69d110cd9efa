-- Shows whether the marker is in the middle of its tile. Beyond the map's edge there is no tile.
local function Tint(inst)
    local x, _, z = inst.Transform:GetWorldPosition()
    local cx, _, cz = TheWorld.Map:GetTileCenterPoint(x, 0, z)
    local centred = cx ~= nil and math.abs(cx - x) < 1 and math.abs(cz - z) < 1
    inst.AnimState:SetLightOverride(centred and 1 or 0)
end

local function PlacerInit(inst)
    inst.components.placer.onupdatetransform = Tint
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
    return inst
end

return Prefab("plot_marker", fn),
    MakePlacer("plot_marker_placer", "sign_home", "sign_home", "idle", nil, nil, nil, nil, nil, nil, PlacerInit)
