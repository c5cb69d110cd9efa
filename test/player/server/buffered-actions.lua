-- Action options, inherent actions, texts, and how an action without a state or with a changed mind ends.
local action = Action({ priority = 3, ghost_exclusive = true, distance = 2, rangecheckfn = print })
print("options", action.priority, action.instant, action.rmb, action.ghost_valid, action.distance, action.rangecheckfn, action.fn())
print("the game's", ACTIONS.PICKUP.code, ACTIONS.EAT.code, ACTIONS.EAT.id, ACTIONS_BY_ACTION_CODE[ACTIONS.WALKTO.code].id, ACTIONS.NO_SUCH)
print("a mod's", ACTIONS.KIT_PAT.code, MOD_ACTIONS_BY_ACTION_CODE[ACTIONS.KIT_PAT.mod_name][1].id)

local stone, stove = Kit.spawn("stone", 1, 0), Kit.spawn("stove", 0, 1)
local picker = ThePlayer.components.playeractionpicker
local function offers(inst, right)
    local ids = {}
    for i, act in ipairs(picker:GetSceneActions(inst, right)) do ids[i] = act.action.id end
    return table.concat(ids, " ")
end
print("offered", offers(stone), "|", offers(stove, true), stove:HasActionComponent("fueled"))
stove:RemoveComponent("fueled")
stove:SetInherentSceneAction(ACTIONS.DROP)
print("after changes", offers(stove, true), "|", offers(stove), stove:HasActionComponent("fueled"))
print("can chop", (ThePlayer:CanDoAction(ACTIONS.CHOP)))
ThePlayer.components.inventory:Equip(Kit.spawn("axe"))
print("with an axe", ThePlayer:CanDoAction(ACTIONS.CHOP))

action.id, action.strfn = "POKE", function(act) return act.target == stone and "HARD" or nil end
STRINGS.ACTIONS.POKE = { GENERIC = "Poke", HARD = "Poke hard" }
print("texts", BufferedAction(ThePlayer, stone, action):GetActionString(), BufferedAction(ThePlayer, stove, action):GetActionString())
action.stroverridefn = function() return "Prod" end
print("overridden", BufferedAction(ThePlayer, stone, action):GetActionString())

for _, event in ipairs({ "performaction", "actionfailed" }) do
    ThePlayer:ListenForEvent(event, function(_, data) print("", event, data.action.action.id, data.reason) end)
end
local function push(label, act)
    print(label)
    act:AddSuccessAction(function() print("", "success") end)
    act:AddFailAction(function() print("", "failure") end)
    ThePlayer:PushBufferedAction(act)
end
action.fn = function() return true end
push("no state handles it", BufferedAction(ThePlayer, stone, action))
action.instant = true
push("instant", BufferedAction(ThePlayer, stone, action))
action.validfn = function() return false end
push("not valid", BufferedAction(ThePlayer, stone, action))
push("started", BufferedAction(ThePlayer, stone, ACTIONS.PICKUP))
push("the same again is ignored", BufferedAction(ThePlayer, stone, ACTIONS.PICKUP))
push("another replaces it", BufferedAction(ThePlayer, stove, ACTIONS.KIT_PAT))
sim.step(32)

local doll = Kit.spawn("dummy", 5, 5)
doll:ListenForEvent("startaction", function(_, data) print("without a stategraph", data.action.action.id) end)
doll:PushBufferedAction(BufferedAction(doll, stone, ACTIONS.KIT_PAT))
print("performed by hand", doll:PerformBufferedAction(), stone:HasTag("kit_patted"), doll:GetBufferedAction())
