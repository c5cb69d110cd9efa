-- The states that actions are performed in, and the tick on which each acts. The game's may come a tick late.
for _, name in ipairs({ "staff", "atk", "give", "dart", "throw", "whip", "book" }) do sim.animlength(name, 2) end
local inventory = ThePlayer.components.inventory
local performed
ThePlayer:ListenForEvent("performaction", function() performed = true end)

local function time(label, due, act)
    performed = false
    ThePlayer:PushBufferedAction(act)
    local state, busy, ticks = ThePlayer.sg.currentstate.name, ThePlayer:HasTag("busy"), 0
    while not performed and ticks < 100 do
        sim.step()
        ticks = ticks + 1
    end
    print(label, state, "busy", busy, "acts on tick " .. due, ticks == due or ticks == due + 1 or ticks)
    sim.step(90)
    ThePlayer.sg:GoToState("idle")
end

for _, case in ipairs({ { "doshortaction", 6 }, { "dostandingaction", 12 }, { "give", 13 }, { "domediumaction", 15 },
    { "dolongaction", 30 }, { "dolongestaction", 45 }, { "quickcastspell", 5 }, { "castspell", 53 }, { "throw_line", 7 } }) do
    local action = Action()
    action.id, action.fn = "TIMED", function() return true end
    ThePlayer.sg.sg.actionhandlers[action] = ActionHandler(action, case[1])
    time(case[1], case[2], BufferedAction(ThePlayer, nil, action))
end

local dummy = Kit.spawn("dummy", 1, 0)
time("fists", 8, BufferedAction(ThePlayer, dummy, ACTIONS.ATTACK))
for _, case in ipairs({ { "plain", 8 }, { "whip", 10 }, { "thrown", 7 }, { "blowdart", 14 } }) do
    local club = Kit.spawn("club")
    club:AddTag(case[1])
    inventory:Equip(club)
    sim.step(20)
    time(case[1] .. " weapon", case[2], BufferedAction(ThePlayer, dummy, ACTIONS.ATTACK))
end
inventory:Equip(Kit.spawn("club"))
inventory:GetEquippedItem("hands").projectiledelay = 3.5 * FRAMES
sim.step(20)
time("a projectile's delay", 5, BufferedAction(ThePlayer, dummy, ACTIONS.ATTACK))
print("the dummy has left", dummy.components.health.currenthealth)

ThePlayer.components.combat:GetAttacked(dummy, 10)
sim.step()
print("when hit", ThePlayer.sg.currentstate.name, ThePlayer.components.playercontroller:IsBusy())
sim.step(8)
print("soon after", ThePlayer.sg.currentstate.name)
ThePlayer.components.health:Kill()
sim.step(2)
print("when killed", ThePlayer.sg.currentstate.name, inventory:NumItems(), (ThePlayer.components.playercontroller:IsEnabled()))
