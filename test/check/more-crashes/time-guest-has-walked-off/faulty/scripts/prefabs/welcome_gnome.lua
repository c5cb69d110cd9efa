local function Greet(inst)
    inst.greeting = nil
    local gift = inst.guest:HasTag("playerghost") and "ash" or "petals" -- FAULT
    SpawnPrefab(gift).Transform:SetPosition(inst.Transform:GetWorldPosition())
end
local function OnNear(inst, player)
    inst.guest = player
    inst.greeting = inst.greeting or inst:DoTaskInTime(6, Greet)
end
local function OnFar(inst)
    inst.guest = nil
end
local function fn()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddNetwork()
    inst.AnimState:SetBank("trinkets")
    inst.AnimState:SetBuild("trinkets")
    inst.AnimState:PlayAnimation("4")
    inst:AddTag("structure")
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end
    inst:AddComponent("inspectable")
    inst:AddComponent("playerprox")
    inst.components.playerprox:SetDist(4, 6)
    inst.components.playerprox:SetOnPlayerNear(OnNear)
    inst.components.playerprox:SetOnPlayerFar(OnFar)
    return inst
end
return Prefab("welcome_gnome", fn)
