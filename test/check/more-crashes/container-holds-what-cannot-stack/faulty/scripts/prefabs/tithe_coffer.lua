local function OnClose(inst, doer)
    local total = 0
    for _, item in pairs(inst.components.container.slots) do
        total = total + item.components.stackable:StackSize() -- FAULT
    end
    if doer ~= nil and doer.components.talker ~= nil then
        doer.components.talker:Say("It holds " .. total .. " things.")
    end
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
    inst:AddComponent("container")
    inst.components.container:WidgetSetup("tithe_coffer")
    inst.components.container.onclosefn = OnClose
    return inst
end
return Prefab("tithe_coffer", fn)
