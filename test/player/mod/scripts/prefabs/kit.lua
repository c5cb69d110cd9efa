require("prefabutil")

local function thing(name, physics, server)
    return Prefab("kit_" .. name, function()
        local inst = CreateEntity()
        inst.entity:AddTransform()
        inst.entity:AddAnimState()
        inst.entity:AddNetwork()
        if physics then physics(inst) end
        inst:AddTag("kit_" .. name)
        inst.entity:SetPristine()
        if not TheWorld.ismastersim then return inst end
        inst:AddComponent("inspectable")
        server(inst)
        return inst
    end)
end

local function item(name, server)
    return thing(name, MakeInventoryPhysics, function(inst)
        inst:AddComponent("inventoryitem")
        server(inst)
    end)
end

local function gear(name, slot, server)
    return item(name, function(inst)
        inst:AddComponent("equippable").equipslot = slot
        server(inst)
    end)
end

local function holder(layout)
    return function(inst) inst:AddComponent("container"):WidgetSetup(layout) end
end

local function walker(inst) MakeCharacterPhysics(inst, 50, 0.5) end

return item("bead", function(inst) inst:AddComponent("stackable").maxsize = TUNING.STACK_SIZE_LARGEITEM end),
    item("twig", function(inst)
        inst:AddComponent("stackable")
        inst:AddComponent("fuel").fuelvalue = 30
    end),
    item("stone", function() end),
    item("peg", function(inst)
        inst:AddComponent("stackable")
        inst:AddComponent("deployable").ondeploy = function(peg, point)
            peg:Remove()
            SpawnPrefab("kit_tree").Transform:SetPosition(point:Get())
        end
    end),
    gear("club", EQUIPSLOTS.HANDS, function(inst) inst:AddComponent("weapon"):SetDamage(20) end),
    gear("axe", EQUIPSLOTS.HANDS, function(inst) inst:AddComponent("tool"):SetAction(ACTIONS.CHOP) end),
    gear("dart", EQUIPSLOTS.HANDS, function(inst) inst:AddComponent("stackable") end),
    gear("quiver", EQUIPSLOTS.HANDS, holder("kit_quiver")),
    gear("hat", EQUIPSLOTS.HEAD, function(inst)
        inst.components.equippable.walkspeedmult = 1.25
        inst:AddComponent("armor"):InitCondition(100, 0.8)
    end),
    gear("pack", EQUIPSLOTS.BODY, function(inst)
        inst.components.inventoryitem.cangoincontainer = false
        holder("kit_pack")(inst)
    end),
    thing("crate", nil, holder("kit_crate")),
    thing("tree", nil, function(inst)
        inst:AddComponent("workable"):SetWorkLeft(3)
        inst.components.workable:SetOnFinishCallback(inst.Remove)
    end),
    thing("stove", nil, function(inst)
        local fueled = inst:AddComponent("fueled")
        fueled.maxfuel, fueled.accepting = 100, true
    end),
    thing("dummy", nil, function(inst)
        inst:AddTag("hostile")
        inst:AddComponent("health"):SetMaxHealth(1000)
        inst:AddComponent("combat")
    end),
    thing("cart", walker, function(inst) inst:AddComponent("locomotor").directdrive = true end),
    thing("pony", walker, function(inst)
        inst:AddComponent("locomotor").runspeed = 9
        inst:AddComponent("rideable").canride = true
        inst:SetStateGraph("SGkit_pony")
    end),
    MakePlacer("kit_crate_placer", "crate", "crate", "idle"),
    MakePlacer("kit_peg_placer", "peg", "peg", "idle")
