-- Running and hopping, which are the same on the server and on a predicting client.
local shared = require("stategraphs/wilson/shared")

local RUNNING = { "moving", "running", "canrotate", "autopredict" }
local AIRBORNE = { "doing", "busy", "nointerrupt", "boathopping", "jumping", "autopredict" }

local function run(inst)
    inst.components.locomotor:RunForward()
end

-- Nothing is in the way of a hop.
local function take_off(inst)
    local memory = inst.sg.mem
    memory.hopcollisionmask = memory.hopcollisionmask or inst.Physics:GetCollisionMask()
    inst.Physics:SetCollisionMask(COLLISION.GROUND)
    inst.components.embarker:StartMoving()
end

local function leave_the_air(inst, nextstate)
    if nextstate == "hop_loop" then return end
    local memory = inst.sg.mem
    if memory.hopcollisionmask then inst.Physics:SetCollisionMask(memory.hopcollisionmask) end
    memory.hopcollisionmask = nil
    if nextstate ~= "hop_pst" then inst.components.embarker:Cancel() end
end

local states = {
    State{
        name = "run_start",
        tags = RUNNING,
        onenter = function(inst)
            run(inst)
            shared.play(inst, "run_pre")
        end,
        onupdate = run,
        events = { shared.when_done("animover", "run") },
    },
    State{
        name = "run",
        tags = RUNNING,
        onenter = function(inst)
            run(inst)
            if not inst.AnimState:IsCurrentAnimation("run_loop") then inst.AnimState:PlayAnimation("run_loop", true) end
            inst.sg:SetTimeout(inst.AnimState:GetCurrentAnimationLength())
        end,
        onupdate = run,
        ontimeout = function(inst) inst.sg:GoToState("run") end,
    },
    State{
        name = "run_stop",
        tags = { "idle", "canrotate", "autopredict" },
        onenter = function(inst)
            inst.components.locomotor:Stop()
            shared.play(inst, "run_pst")
        end,
        events = { shared.when_done("animover") },
    },
    State{
        name = "hop_pre",
        tags = AIRBORNE,
        onenter = function(inst)
            inst.Physics:Stop()
            shared.play(inst, "boat_jump_pre")
        end,
        timeline = { FrameEvent(4, take_off) },
        events = { shared.when_done("animover", "hop_loop") },
        onexit = leave_the_air,
    },
    State{
        name = "hop_loop",
        tags = AIRBORNE,
        onenter = function(inst)
            inst.AnimState:PlayAnimation("boat_jump_loop", true)
            take_off(inst)
        end,
        events = { EventHandler("done_embark_movement", function(inst) inst.sg:GoToState("hop_pst") end) },
        onexit = leave_the_air,
    },
    State{
        name = "hop_pst",
        tags = { "doing", "nointerrupt", "boathopping", "jumping", "autopredict" },
        onenter = function(inst)
            shared.play(inst, "boat_jump_pst")
            inst.components.embarker:Embark()
        end,
        events = { shared.when_done("animover") },
    },
}

local events = {
    EventHandler("onhop", function(inst)
        if inst.sg:HasAnyStateTag("moving", "idle") then
            inst.sg:GoToState("hop_pre")
        else
            inst.components.embarker:Cancel()
        end
    end),
}

return { states = states, events = events }
