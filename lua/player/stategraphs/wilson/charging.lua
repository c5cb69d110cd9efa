-- The server's states for a weapon with `aoecharging`: the draw, and the shot.
local shared = require("stategraphs/wilson/shared")

-- Frames of the draw: the charge begins, a release shoots, the weapon goes off by itself.
local BEGINS, ARMED, OVERDRAWN = 8, 15, 90

local function charging_of(item)
    local charging = item and item.components.aoecharging
    return charging and charging:IsEnabled() and charging or nil
end

local function note_release(inst)
    local controller = inst.components.playercontroller
    if not (controller and controller:IsAnyOfControlsPressed(CONTROL_SECONDARY, CONTROL_CONTROLLER_ALTACTION)) then
        inst.sg.statemem.isreleased = true
    end
end

local function draw(inst, frames)
    inst.components.locomotor:Stop()
    shared.face_action_point(inst)
    shared.play(inst, "slingshot_alt_pre", "slingshot_lag")
    inst.sg:SetTimeout(frames * FRAMES)
end

local function begin_charge(inst)
    local weapon = shared.held_item(inst)
    local charging = charging_of(weapon)
    if inst.sg.statemem.isreleased or not charging then return shared.to_idle(inst) end
    inst.sg.statemem.weapon = weapon
    charging:SetChargingOwner(inst)
    charging:SetChargeTicks(0)
end

local function hold_draw(inst)
    local memory = inst.sg.statemem
    if memory.weapon then
        if not charging_of(memory.weapon) then shared.to_idle(inst) end
    else
        note_release(inst)
        if memory.cancancel then begin_charge(inst) end
    end
end

local function on_release(inst, data)
    if not inst.sg.statemem.canshoot then return shared.to_idle(inst) end
    inst.sg:GoToState("slingshot_special2", { chargeticks = data.chargeticks, fastforwarded = true })
    -- A predicting client is a tick ahead.
    local controller = inst.components.playercontroller
    if controller and controller.remote_predicting and controller.remote_authority then inst.sg:FastForward(FRAMES) end
end

local function overdraw(inst)
    local charging = charging_of(inst.sg.statemem.weapon)
    if not charging then return shared.to_idle(inst) end
    inst.sg:GoToState("slingshot_special2", { chargeticks = charging:GetChargeTicks() })
end

-- A weapon with a container shoots from its last slot.
local function is_loaded(weapon)
    local container = weapon.components.container
    return container == nil or container:GetItemInSlot(container:GetNumSlots()) ~= nil
end

local function shoot(inst)
    local weapon, ticks = shared.held_item(inst), inst.sg.statemem.chargeticks
    if weapon and is_loaded(weapon) then
        if ticks == nil then return inst:PerformBufferedAction() end
        local charging = charging_of(weapon)
        if charging then return charging:ReleaseChargedAttack(inst, ticks) end
    end
    inst:ClearBufferedAction()
    shared.to_idle(inst)
end

return {
    State{
        name = "slingshot_charge",
        tags = { "busy", "aoecharging" },
        onenter = function(inst)
            draw(inst, ARMED)
            note_release(inst)
        end,
        onupdate = hold_draw,
        ontimeout = function(inst) inst.sg.statemem.canshoot = true end,
        timeline = {
            FrameEvent(BEGINS, function(inst) inst.sg.statemem.cancancel = true end),
            FrameEvent(OVERDRAWN, overdraw),
        },
        events = {
            EventHandler("chargingreticulereleased", on_release),
            EventHandler("chargingreticulecancelled", shared.to_idle),
            EventHandler("unequip", shared.to_idle),
        },
        onexit = function(inst)
            local weapon = inst.sg.statemem.weapon
            local charging = weapon and weapon:IsValid() and weapon.components.aoecharging
            if charging then charging:SetChargingOwner(nil) end
        end,
    },
    State{
        name = "slingshot_special",
        tags = { "busy" },
        onenter = function(inst) draw(inst, 20) end,
        ontimeout = function(inst) inst.sg:GoToState("slingshot_special2") end,
    },
    State{
        name = "slingshot_special2",
        tags = { "busy" },
        onenter = function(inst, shot)
            shared.play(inst, "slingshot")
            if not inst.sg.lasttags.aoecharging then return end
            -- The tag lingers, so that the last aim that a client sent still counts.
            inst.sg:AddStateTag("aoecharging")
            inst.sg.statemem.chargeticks = shot and shot.chargeticks or 0
            inst.sg.statemem.fastforwarded = shot and shot.fastforwarded
        end,
        timeline = {
            FrameEvent(1, function(inst)
                if not inst.sg.statemem.fastforwarded then inst.sg:RemoveStateTag("aoecharging") end
            end),
            shared.untag_at(2, "aoecharging"),
            FrameEvent(4, shoot),
            FrameEvent(8, function(inst)
                inst.sg:RemoveStateTag("busy")
                inst.sg:AddStateTag("idle")
            end),
        },
        events = { shared.when_done("animover") },
    },
}
