-- The server's states for everyday actions and for work with a tool.
local shared = require("stategraphs/wilson/shared")

local function start(inst, ...)
    inst.components.locomotor:Stop()
    shared.play(inst, ...)
    inst.sg.statemem.action = inst.bufferedaction
end

local function perform(inst)
    inst.sg:RemoveStateTag("busy")
    inst:PerformBufferedAction()
end

-- An interrupted action fails, unless the controller is about to repeat it.
local function abandon(inst)
    local act, controller = inst.bufferedaction, inst.components.playercontroller
    local repeats = controller and controller.lastheldaction == act
    if act == inst.sg.statemem.action and not repeats then inst:ClearBufferedAction() end
end

local function brief_action(name, anim, acts_at, ends_at)
    return State{
        name = name,
        tags = { "doing", "busy" },
        onenter = function(inst)
            start(inst, anim, anim .. "_pst")
            inst.sg:SetTimeout(ends_at * FRAMES)
        end,
        timeline = { FrameEvent(acts_at, perform) },
        ontimeout = shared.settle,
        onexit = abandon,
    }
end

local function long_action_of(name, seconds)
    return State{ name = name, onenter = function(inst) inst.sg:GoToState("dolongaction", seconds) end }
end

local states = {
    brief_action("doshortaction", "pickup", 6, 10),
    brief_action("dostandingaction", "give", 12, 14),
    long_action_of("domediumaction", 0.5),
    long_action_of("dolongestaction", 1.5),
    State{
        name = "dolongaction",
        tags = { "doing", "busy", "nodangle" },
        onenter = function(inst, seconds)
            start(inst, "build_pre", "build_loop", true)
            inst.sg:SetTimeout(seconds or 1)
            local target = inst.bufferedaction and inst.bufferedaction.target
            if target and target:IsValid() then target:PushEvent("startlongaction", inst) end
        end,
        timeline = { shared.untag_at(4, "busy") },
        ontimeout = function(inst)
            shared.play(inst, "build_pst")
            perform(inst)
        end,
        events = { shared.when_done("animqueueover") },
        onexit = abandon,
    },
    State{
        name = "give",
        tags = { "giving" },
        onenter = function(inst) start(inst, "give", "give_pst") end,
        timeline = { FrameEvent(13, perform) },
        events = { shared.when_done("animqueueover") },
    },
}

local LEFT = { CONTROL_ACTION, CONTROL_PRIMARY, CONTROL_CONTROLLER_ACTION }
local RIGHT = { CONTROL_ACTION, CONTROL_SECONDARY, CONTROL_CONTROLLER_ALTACTION }

-- The frames on which a swing lands, another may be ordered, and a held button orders one.
local JOBS = {
    { name = "chop", swinging = "chopping", anim = "chop", lands = 2, free = 9, again = 14, buttons = LEFT },
    { name = "mine", swinging = "mining", anim = "pickaxe", lands = 7, free = 9, again = 14, buttons = LEFT },
    { name = "hammer", swinging = "hammering", anim = "pickaxe", lands = 7, free = 9, again = 14, buttons = RIGHT },
    { name = "dig", swinging = "digging", anim = "shovel", lands = 15, free = 15, again = 35, buttons = RIGHT },
}

local function swing_again(inst, job)
    local act, controller = inst.sg.statemem.action, inst.components.playercontroller
    if act and controller and controller:IsAnyOfControlsPressed(unpack(job.buttons)) and act:IsValid() then
        act.options.no_predict_fastforward = true
        inst:ClearBufferedAction()
        inst:PushBufferedAction(act)
    end
end

for _, job in ipairs(JOBS) do
    -- Clients see the wind-up as a tag of the entity.
    local windup = "pre" .. job.name
    local function end_windup(inst) inst:RemoveTag(windup) end

    table.insert(states, State{
        name = job.name .. "_start",
        tags = { windup, "working" },
        onenter = function(inst)
            start(inst, job.anim .. "_pre")
            inst:AddTag(windup)
        end,
        events = { EventHandler("unequip", shared.to_idle), shared.when_done("animover", job.name) },
        onexit = end_windup,
    })
    table.insert(states, State{
        name = job.name,
        tags = { windup, job.swinging, "working" },
        onenter = function(inst)
            inst.sg.statemem.action = inst:GetBufferedAction()
            shared.play(inst, job.anim .. "_loop")
            inst:AddTag(windup)
        end,
        timeline = {
            FrameEvent(job.lands, function(inst) inst:PerformBufferedAction() end),
            FrameEvent(job.free, function(inst)
                inst.sg:RemoveStateTag(windup)
                end_windup(inst)
            end),
            FrameEvent(job.again, function(inst) swing_again(inst, job) end),
        },
        events = { EventHandler("unequip", shared.to_idle), shared.when_done("animover") },
        onexit = end_windup,
    })
end

return states
