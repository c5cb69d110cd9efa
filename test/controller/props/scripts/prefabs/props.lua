-- `shared` runs on both sides and `serve` on the server, which adds `components` first.
local function prop(name, tags, components, serve, shared)
    return Prefab(name, function()
        local inst = CreateEntity()
        inst.entity:AddTransform()
        inst.entity:AddAnimState()
        inst.entity:AddNetwork()
        for tag in tags:gmatch("%S+") do inst:AddTag(tag) end
        if components:find("inventoryitem") then MakeInventoryPhysics(inst) end
        if shared then shared(inst) end
        inst.entity:SetPristine()
        if not TheWorld.ismastersim then return inst end
        for component in components:gmatch("%S+") do inst:AddComponent(component) end
        if serve then serve(inst, inst.components) end
        return inst
    end)
end

local HELD = "inspectable inventoryitem equippable"

local function sturdy(_, parts) parts.health:SetMaxHealth(1000) end

local function aimed(inst)
    local reticule = inst:AddComponent("aoetargeting").reticule
    reticule.reticuleprefab, reticule.pingprefab, reticule.mouseenabled = "reticuleaoe", "reticuleaoeping", true
    reticule.targetfn = function() return Vector3(ThePlayer.entity:LocalToWorldSpace(3, 0, 0)) end
    reticule.twinstickmode, reticule.twinstickrange = 1, 8
end

local function casts(_, parts) parts.aoespell:SetSpellFn(function() end) end

local function spells(inst)
    aimed(inst)
    local function spell(label) return { label = label, atlas = "images/hud.xml", normal = "inv_slot.tex" } end
    inst:AddComponent("spellbook"):SetItems({ spell("Rain"), spell("Sleet") })
end

return prop("bead", "", "inspectable inventoryitem"),
    prop("idol", "", "inspectable"),
    prop("gong", "gong", "inspectable"),
    prop("globe", "gong action_pulls_up_map", "inspectable"),
    prop("twig", "", "inspectable inventoryitem stackable fuel"),
    prop("stove", "", "inspectable fueled", function(_, parts)
        parts.fueled.maxfuel, parts.fueled.accepting = 1000, true
    end),
    prop("lamp", "", "inspectable inventoryitem fueled", function(_, parts)
        parts.fueled.maxfuel, parts.fueled.accepting = 1000, true
    end),
    prop("club", "", HELD .. " weapon", function(_, parts) parts.weapon:SetDamage(10) end),
    prop("can", "", HELD),
    prop("cap", "turfhat", HELD, function(_, parts) parts.equippable.equipslot = EQUIPSLOTS.HEAD end),
    prop("hatchet", "", HELD .. " tool", function(_, parts) parts.tool:SetAction(ACTIONS.CHOP) end),
    prop("trunk", "", "workable", function(_, parts)
        parts.workable:SetWorkAction(ACTIONS.CHOP)
        parts.workable:SetWorkLeft(100)
    end),
    prop("brute", "hostile", "health combat", sturdy),
    prop("grazer", "", "health combat", sturdy),
    prop("critter", "locomotor", "inventoryitem"),
    prop("peg", "", "inspectable inventoryitem deployable", function(inst, parts) parts.deployable.ondeploy = inst.Remove end),
    MakePlacer("peg_placer", "peg", "peg", "idle"),
    prop("hut", "structure", "inspectable"),
    MakePlacer("hut_placer", "hut", "hut", "idle"),
    prop("wand", "throw_line", HELD .. " aoespell", casts, aimed),
    prop("almanac", "throw_line", "inventoryitem aoespell", function(inst, parts)
        casts(inst, parts)
        parts.spellbook:SetSpellFn(function() return true end)
    end, spells),
    prop("sling", "", HELD .. " weapon", nil, function(inst)
        local charging = inst:AddComponent("aoecharging")
        charging.reticuleprefab, charging.pingprefab = "reticulecharging", "reticulelongping"
    end),
    prop("pointer", "", HELD, nil, function(inst)
        local reticule = inst:AddComponent("reticule")
        reticule.mouseenabled = true
        reticule.targetfn = function() return Vector3(1, 0, 1) end
    end)
