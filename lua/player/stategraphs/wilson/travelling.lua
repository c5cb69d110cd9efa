-- The server's states for getting on and off a mount, and for standing at a boat's wheel.
local shared = require("stategraphs/wilson/shared")

local AT_THE_WHEEL = { "is_using_steering_wheel", "doing" }

local states = {
    State{
        name = "mount",
        tags = { "doing", "busy", "nopredict" },
        onenter = function(inst)
            inst.components.locomotor:StopMoving()
            shared.play(inst, "mount")
            shared.set_controller(inst, false)
        end,
        events = { shared.when_done("animover") },
        onexit = function(inst) shared.set_controller(inst, true) end,
    },
    State{
        name = "dismount",
        tags = { "doing", "busy", "pausepredict", "dismounting" },
        onenter = function(inst)
            inst.components.locomotor:StopMoving()
            shared.play(inst, "dismount")
            shared.pause_prediction(inst)
        end,
        events = { shared.when_done("animover") },
        onexit = function(inst) inst.components.rider:ActualDismount() end,
    },
    State{
        name = "steer_boat_idle_pre",
        tags = AT_THE_WHEEL,
        onenter = function(inst) shared.play(inst, "steer_idle_pre") end,
        events = {
            EventHandler("animover", function(inst)
                inst.sg:GoToState(inst:PerformBufferedAction() and "steer_boat_idle_loop" or "idle")
            end),
        },
    },
    State{
        name = "steer_boat_idle_loop",
        tags = AT_THE_WHEEL,
        onenter = function(inst) inst.AnimState:PlayAnimation("steer_idle_loop", true) end,
        events = { EventHandler("set_heading", function(inst) inst.sg:GoToState("steer_boat_turning", true) end) },
    },
    State{
        name = "steer_boat_turning",
        tags = { "is_using_steering_wheel", "is_turning_wheel", "doing" },
        onenter = function(inst, by_stick)
            if not by_stick then inst:PerformBufferedAction() end
            local side = inst.components.steeringwheeluser.should_play_left_turn_anim and "left" or "right"
            shared.play(inst, "steer_" .. side .. "_pre", "steer_" .. side .. "_loop", true)
        end,
        events = { EventHandler("playerstopturning", function(inst) inst.sg:GoToState("steer_boat_idle_loop") end) },
    },
    State{
        name = "stop_steering",
        tags = { "busy" },
        onenter = function(inst) shared.play(inst, "steer_idle_pst") end,
        timeline = { shared.untag_at(5, "busy") },
        events = { shared.when_done("animover") },
    },
}

local events = {
    EventHandler("dismount", function(inst)
        if inst.components.rider:IsRiding() and not inst.sg:HasStateTag("dismounting") then
            inst.sg:GoToState("dismount")
        end
    end),
}

return { states = states, events = events }
