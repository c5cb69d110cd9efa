-- Something to shoot at. It exists only on the server, so its health is read there.
local function PlaceTarget(x, z)
    sim.server(function(_, x, z)
        local target = CreateEntity()
        target.entity:AddTransform()
        target.Transform:SetPosition(x, 0, z)
        target:AddComponent("health"):SetMaxHealth(1000)
        target:AddComponent("combat")
    end, x, z)
end

local function DamageAt(x, z)
    return sim.server(function(_, x, z)
        return 1000 - TheSim:FindEntities(x, 0, z, 0.1, { "_health" })[1].components.health.currenthealth
    end, x, z)
end

describe("the charged bow", function()
    local bow

    -- The draw starts 9 ticks after the press, once the bow is raised.
    local function Shoot(x, z, ticks)
        sim.mouse(x, z)
        sim.hold(CONTROL_SECONDARY, ticks)
        sim.step(45)
    end

    local function Arrows(item)
        return sim.server(function(_, item)
            return item.components.container:GetItemInSlot(1).components.stackable:StackSize()
        end, item)
    end

    before_each(function()
        bow = sim.equip("charged_bow")
        sim.step(20)
    end)

    it("does full damage at full draw", function()
        PlaceTarget(0, 10)
        Shoot(0, 10, 50)
        assert.equal(100, DamageAt(0, 10))
    end)

    it("does less after a short draw, and falls short of a far target", function()
        PlaceTarget(4, 0)
        PlaceTarget(-11, 0)
        Shoot(4, 0, 20)
        Shoot(-11, 0, 20)
        assert.near(45, DamageAt(4, 0), 10)
        assert.equal(0, DamageAt(-11, 0))
    end)

    it("does not shoot on a tap", function()
        PlaceTarget(3, 0)
        Shoot(3, 0, 5)
        assert.equal(0, DamageAt(3, 0))
    end)

    it("stretches the reticule as it is drawn", function()
        sim.press(CONTROL_SECONDARY)
        sim.step(20)
        local reticule = bow.components.aoecharging.reticule
        local early = reticule.chargescale
        sim.step(10)
        assert.is_true(reticule.chargescale > early)
    end)

    it("uses up arrows when they are not endless", function()
        sim.server(function() TUNING.CHARGED_BOW.ENDLESS_ARROWS = false end)
        Shoot(5, 0, 30)
        assert.equal(19, Arrows(bow))
    end)

    it("has the arrows that it was saved with, and not a new bow's", function()
        sim.server(function(_, item) item.components.container:ConsumeByName("charged_arrow", 15) end, bow)
        assert.equal(5, Arrows(sim.reload(bow)))
    end)
end)
