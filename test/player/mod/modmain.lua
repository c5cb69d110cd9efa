local G = GLOBAL
PrefabFiles = { "kit" }

local params = G.require("containers").params
local function layout(kind, slots, more)
    local entry = more or {}
    entry.type, entry.widget = kind, { slotpos = {}, pos = G.Vector3(), animbank = "none", animbuild = "none" }
    for slot = 1, slots do entry.widget.slotpos[slot] = G.Vector3() end
    return entry
end
params.kit_crate = layout("chest", 3)
params.kit_pack = layout("pack", 2, { issidewidget = true })
params.kit_quiver = layout("hand_inv", 2, { itemtestfn = function(_, item) return item:HasTag("kit_bead") end })

AddRecipe2("kit_club", { Ingredient("kit_bead", 3) }, G.TECH.NONE)
AddRecipe2("kit_twig", { Ingredient("kit_bead", 1) }, G.TECH.SCIENCE_ONE, { numtogive = 4 })
AddRecipe2("kit_hat", { Ingredient(G.CHARACTER_INGREDIENT.HEALTH, 10) }, G.TECH.NONE, { builder_tag = "kit_hatter" })
AddRecipe2("kit_crate", { Ingredient("kit_bead", 2) }, G.TECH.NONE, { placer = "kit_crate_placer", min_spacing = 2 })

AddAction("KIT_PAT", "Pat", function(act)
    act.target:AddTag("kit_patted")
    return true
end)
AddComponentAction("SCENE", "fueled", function(_, _, actions, right)
    if right then table.insert(actions, G.ACTIONS.KIT_PAT) end
end)
for _, graph in ipairs({ "wilson", "wilson_client" }) do
    AddStategraphActionHandler(graph, G.ActionHandler(G.ACTIONS.KIT_PAT, "dolongaction"))
end

-- What the scenarios share. Each side has its own copy.
local Kit = {}
G.rawset(G, "Kit", Kit)

function Kit.spawn(prefab, x, z)
    local inst = G.SpawnPrefab("kit_" .. prefab)
    inst.Transform:SetPosition(x or 0, 0, z or 0)
    return inst
end

function Kit.stack(prefab, size)
    local inst = Kit.spawn(prefab)
    inst.components.stackable:SetStackSize(size)
    return inst
end

function Kit.find(prefab)
    return G.TheSim:FindEntities(0, 0, 0, 60, { "kit_" .. prefab }, { "INLIMBO" })[1]
end

function Kit.name(item)
    if not item then return "-" end
    local stack = item.replica.stackable
    return item.prefab:gsub("^kit_", "") .. (stack and "*" .. stack:StackSize() or "")
end

-- The first `count` slots of an inventory, a container or the replica of either.
function Kit.slots(holder, count)
    local names = {}
    for slot = 1, count or holder:GetNumSlots() do names[slot] = Kit.name(holder:GetItemInSlot(slot)) end
    return table.concat(names, " ")
end

function Kit.place(inst)
    local x, _, z = inst.Transform:GetWorldPosition()
    return ("%d,%d"):format(math.floor(x + 0.5), math.floor(z + 0.5))
end

function Kit.id(act)
    return act and act.action.id or "-"
end

function Kit.point_at(inst)
    local x, _, z = inst.Transform:GetWorldPosition()
    G.sim.mouse(x, z)
    G.sim.hover(inst)
    G.sim.step(2)
end

function Kit.hold(control, ticks, rest)
    G.sim.press(control)
    G.sim.step(ticks)
    G.sim.release(control)
    G.sim.step(rest)
end
