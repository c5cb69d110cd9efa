-- The server's states for spells. None of them spawns the game's light and particle effects.
local shared = require("stategraphs/wilson/shared")

local function kill(fx)
    if not (fx and fx:IsValid()) then return end
    local remove = fx.KillFX or fx.Remove
    remove(fx)
end

local function unmark_target(inst)
    kill(inst.sg.statemem.targetfx)
    inst.sg.statemem.targetfx = nil
end

-- Also shows the item's target marker, if it has one, where the spell will land.
local function start(inst, ...)
    inst.components.locomotor:Stop()
    shared.play(inst, ...)
    local act = inst:GetBufferedAction()
    local targeting = act and act.pos and act.invobject and act.invobject.components.aoetargeting
    if targeting then inst.sg.statemem.targetfx = targeting:SpawnTargetFXAt(act:GetDynamicActionPoint()) end
end

local function cast(inst)
    unmark_target(inst)
    inst:PerformBufferedAction()
end

-- A thrown spell's marker stays while the missile is in the air.
local function throw(inst)
    local memory = inst.sg.statemem
    inst.sg:RemoveStateTag("nointerrupt")
    if inst:PerformBufferedAction() and memory.targetfx then
        memory.targetfx:DoTaskInTime(1.05, kill)
        memory.targetfx = nil
    end
end

-- A book's aimed spell goes off early in the reading, any other at the end.
local function is_aimed(act)
    local book = act and act.invobject
    local spells = book and book.components.spellbook
    return book ~= nil and book.components.aoetargeting ~= nil and not (spells and spells:HasSpellFn())
end

return {
    State{
        name = "castspell",
        tags = { "doing", "busy", "canrotate" },
        onenter = function(inst)
            shared.set_controller(inst, false)
            start(inst, "staff_pre", "staff")
        end,
        timeline = {
            FrameEvent(53, cast),
            FrameEvent(69, function(inst)
                inst.sg:RemoveStateTag("busy")
                shared.set_controller(inst, true)
            end),
        },
        events = { shared.when_done("animqueueover") },
        onexit = function(inst)
            shared.set_controller(inst, true)
            unmark_target(inst)
        end,
    },
    State{
        name = "quickcastspell",
        tags = { "doing", "busy", "canrotate" },
        onenter = function(inst)
            inst.components.locomotor:Stop()
            shared.play(inst, "atk_pre", "atk")
        end,
        timeline = { FrameEvent(5, cast), shared.untag_at(16, "busy") },
        events = { shared.when_done("animqueueover") },
    },
    State{
        name = "throw_line",
        tags = { "doing", "busy", "nointerrupt" },
        onenter = function(inst)
            shared.face_action_point(inst)
            start(inst, "throw_pre", "throw")
        end,
        timeline = { FrameEvent(7, throw), FrameEvent(14, shared.settle) },
        onexit = unmark_target,
    },
    State{
        name = "book",
        tags = { "doing", "busy" },
        onenter = function(inst)
            local act = inst.bufferedaction
            inst.components.inventory:ReturnActiveActionItem(act and act.invobject)
            start(inst, "action_uniqueitem_pre")
        end,
        events = {
            EventHandler("animover", function(inst)
                local marker = inst.sg.statemem.targetfx
                inst.sg.statemem.targetfx = nil
                inst.sg:GoToState("book2", { targetfx = marker })
            end),
        },
        onexit = unmark_target,
    },
    State{
        name = "book2",
        tags = { "doing", "busy" },
        onenter = function(inst, data)
            shared.play(inst, "book")
            inst.sg.statemem.targetfx = data and data.targetfx
            inst.sg.statemem.earlycast = is_aimed(inst.bufferedaction)
        end,
        timeline = {
            FrameEvent(19, function(inst)
                if inst.sg.statemem.earlycast then inst:PerformBufferedAction() end
            end),
            FrameEvent(50, cast),
            shared.untag_at(52, "busy"),
        },
        events = { shared.when_done("animover") },
        onexit = unmark_target,
    },
}
