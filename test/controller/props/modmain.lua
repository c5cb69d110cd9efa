local G = GLOBAL
local ACTIONS = G.ACTIONS

PrefabFiles = { "props" }
G.STRINGS.NAMES.HUT = "Hut"
AddRecipe2("hut", {}, G.TECH.NONE, { placer = "hut_placer", min_spacing = 1 })
AddRecipe2("bead", {}, G.TECH.NONE)

local function action(id, options)
    local new = G.Action(options)
    new.id, new.str, new.fn = id, id, function() return true end
    AddAction(new)
    if not options.instant then
        for _, graph in ipairs({ "wilson", "wilson_client" }) do
            AddStategraphActionHandler(graph, G.ActionHandler(new, "doshortaction"))
        end
    end
end

action("BANG", { distance = 2, rmb = true })
action("SPRINKLE", { distance = 8, rmb = true, tile_placer = "peg_placer" })
action("STOMP", { distance = 20 })
action("MARK", { instant = true, rmb = true, map_action = true, map_only = true, map_works_on_unexplored = true })

AddComponentAction("SCENE", "inspectable", function(inst, _, actions, right)
    if right and inst:HasTag("gong") then table.insert(actions, ACTIONS.BANG) end
end)
AddComponentAction("POINT", "inspectable", function(inst, _, _, actions, right)
    if right and inst.prefab == "can" then table.insert(actions, ACTIONS.SPRINKLE) end
end)

-- The server notes each action as it takes effect. A player's tags switch on STOMP, on both sides at once.
AddPlayerPostInit(function(player)
    player.performed = {}
    player:ListenForEvent("performaction", function(_, data)
        if G.TheWorld.ismastersim then table.insert(player.performed, data.action) end
    end)
end)
AddComponentPostInit("playeractionpicker", function(picker)
    picker.pointspecialactionsfn = function(player, _, _, right)
        return player:HasTag(right and "stomps_right" or "stomps_left") and { ACTIONS.STOMP } or {}
    end
    picker.doubleclickactionsfn = function(player, point, direction)
        if not player:HasTag("stomps_twice") then return {} end
        return { ACTIONS.STOMP }, point or player:GetPosition() + direction * 2
    end
end)
