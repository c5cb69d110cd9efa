-- The attack states. The server strikes; a predicting client goes through the same motions and only asks it to.
local shared = require("stategraphs/wilson/shared")

-- A style has its animations, the frame on which it hits, and the frame from which another attack may start.
local ARMED = { anims = { "atk_pre", "atk" }, hit = 8, again = 13 }
local PUNCH = { anims = { "punch" }, hit = 8, again = 24 }
local THROW = { anims = { "throw_pre", "throw" }, hit = 7, again = 11 }
local DART = { anims = { "dart_pre", "dart" }, hit = 14, again = 18 }
local NEXT_DART = { anims = { "dart_pre", "dart" }, hit = 9, again = 14 }
local SLING = { anims = { "slingshot_pre", "slingshot" }, hit = 20, again = 24 }
local STYLES = {
    { "whip", { anims = { "whip_pre", "whip" }, hit = 10, again = 17 } },
    { "book", { anims = { "attack_book" }, hit = 10, again = 19 } },
    { "jab", { anims = { "spearjab_pre", "spearjab" }, hit = 8, again = 21 } },
    { "punch", PUNCH },
}

local function melee_style(inst)
    local item = shared.held_item(inst)
    local armed = item and (item.replica.inventoryitem:IsWeapon() or item:HasAnyTag("light", "nopunch"))
    return shared.by_tag(item, STYLES, armed and ARMED or PUNCH)
end

local function dart_style(inst)
    return inst.sg.laststate == inst.sg.currentstate and NEXT_DART or DART
end

local function begin(inst, style)
    local combat, act = inst.replica.combat, inst:GetBufferedAction()
    if combat:InCooldown() then
        inst.sg:RemoveStateTag("abouttoattack")
        inst:ClearBufferedAction()
        return shared.settle(inst)
    end
    local target, memory = act and act.target, inst.sg.statemem
    if TheWorld.ismastersim then inst.components.combat:SetTarget(target) end
    combat:StartAttack()
    inst.components.locomotor:Stop()
    shared.play(inst, unpack(style.anims))
    inst.sg:SetTimeout(math.max(combat:MinAttackPeriod(), style.again * FRAMES))
    -- A projectile that takes time to appear is launched that much sooner.
    local item = shared.held_item(inst)
    local delay = item and item.projectiledelay or 0
    if delay > 0 and delay < style.hit * FRAMES then
        memory.projectiledelay = style.hit * FRAMES - delay
    else
        memory.hitframe = style.hit
    end
    if not TheWorld.ismastersim then inst:PerformPreviewBufferedAction() end
    if target and target:IsValid() then
        inst:FacePoint(target:GetPosition())
        memory.attacktarget, memory.retarget = target, target
    end
end

local function strike(inst)
    inst.sg.statemem.thrown = inst.sg.currentstate.name == "throw"
    if TheWorld.ismastersim then inst:PerformBufferedAction() else inst:ClearBufferedAction() end
    inst.sg:RemoveStateTag("abouttoattack")
end

local function hit_at(frame)
    return FrameEvent(frame, function(inst)
        if inst.sg.statemem.hitframe == frame then strike(inst) end
    end)
end

local function count_down_to_launch(inst, dt)
    local memory = inst.sg.statemem
    if not memory.projectiledelay then return end
    memory.projectiledelay = memory.projectiledelay - dt
    if memory.projectiledelay > 0 then return end
    memory.projectiledelay = nil
    strike(inst)
end

-- Changing equipment ends an attack, but a weapon that has just been thrown does not.
local function on_equipment(inst)
    if not TheWorld.ismastersim then return end
    if inst.sg.statemem.thrown then inst.sg.statemem.thrown = nil else shared.to_idle(inst) end
end

local function attack_state(name, style_of, timeline)
    return State{
        name = name,
        tags = { "attack", "abouttoattack", "notalking", "autopredict" },
        onenter = function(inst) begin(inst, style_of(inst)) end,
        onupdate = count_down_to_launch,
        timeline = timeline,
        ontimeout = function(inst)
            inst.sg:RemoveStateTag("attack")
            inst.sg:AddStateTag("idle")
        end,
        events = {
            EventHandler("equip", on_equipment),
            EventHandler("unequip", on_equipment),
            shared.when_done("animqueueover"),
        },
        onexit = function(inst)
            if TheWorld.ismastersim then inst.components.combat:SetTarget(nil) end
            if inst.sg:HasStateTag("abouttoattack") then inst.replica.combat:CancelAttack() end
        end,
    }
end

return {
    attack_state("attack", melee_style, { hit_at(8), hit_at(10) }),
    attack_state("throw", function() return THROW end, { hit_at(THROW.hit) }),
    attack_state("blowdart", dart_style, { hit_at(NEXT_DART.hit), hit_at(DART.hit) }),
    attack_state("slingshot_shoot", function() return SLING end, { hit_at(SLING.hit) }),
}
