-- Examining things, and what a talker does with a line.
local talker = ThePlayer.components.talker
talker.ontalkfn = function(_, line) print("", "says", line.message) end
ThePlayer:ListenForEvent("donetalking", function() print("", "done") end)
local function examine(label, inst)
    print(label)
    ThePlayer:PushBufferedAction(BufferedAction(ThePlayer, inst, ACTIONS.LOOKAT))
    sim.step(2)
    talker:ShutUp()
    sim.step(2)
end

local stone = Kit.spawn("stone", 2, 0)
STRINGS.CHARACTERS.GENERIC.DESCRIBE.KIT_STONE = { GENERIC = "A stone.", WARM = "A warm stone." }
examine("from STRINGS", stone)
stone.components.inspectable.getstatus = function() return "WARM" end
examine("with a status", stone)
stone.components.inspectable:SetDescription("My stone.")
examine("with a description", stone)

talker:Say("One moment.", 1)
sim.step(3)
print("state", ThePlayer.sg.currentstate.name, ThePlayer:HasTag("idle"))
sim.step(32)
print("a second later", ThePlayer.sg.currentstate.name)
talker:IgnoreAll("test")
talker:Say("Unheard.")
talker:Say({ Line("Forced.", false, 0.2), Line("Twice.", false, 0.2) }, nil, nil, true)
sim.step(20)
talker:StopIgnoringAll("test")

STRINGS.CHARACTERS.GENERIC.ACTIONFAIL.KIT_PAT = { SHY = "It is too shy." }
ThePlayer:PushEvent("actionfailed", { action = BufferedAction(ThePlayer, stone, ACTIONS.KIT_PAT), reason = "SHY" })
sim.step(2)
