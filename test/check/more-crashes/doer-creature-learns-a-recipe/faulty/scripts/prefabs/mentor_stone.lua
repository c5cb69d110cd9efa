local MUST, CANT = { "character" }, { "INLIMBO", "playerghost" }
local function Teach(inst)
    local x, y, z = inst.Transform:GetWorldPosition()
    for _, pupil in ipairs(TheSim:FindEntities(x, y, z, 5, MUST, CANT)) do
        local builder = pupil.components.builder
        if not builder:KnowsRecipe("rope") then -- FAULT
            builder:UnlockRecipe("rope")
        end
    end
end
local function fn()
    local inst = CreateEntity()
    inst.entity:AddTransform()
    inst.entity:AddAnimState()
    inst.entity:AddSoundEmitter()
    inst.entity:AddNetwork()
    inst.AnimState:SetBank("rock")
    inst.AnimState:SetBuild("rock")
    inst.AnimState:PlayAnimation("full")
    inst:AddTag("structure")
    inst.entity:SetPristine()
    if not TheWorld.ismastersim then return inst end
    inst:AddComponent("inspectable")
    inst:DoPeriodicTask(2, Teach)
    return inst
end
return Prefab("mentor_stone", fn)
