return Prefab("wilson", function()
    local inst = CreateEntity()
    inst.entity:AddNetwork()
    inst.entity:AddAnimState():SetBank("wilson")
    inst.HUD = {}
    return inst
end)
