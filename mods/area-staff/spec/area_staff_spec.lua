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

describe("the area staff", function()
    local staff

    local function Aim(x, z)
        sim.hold(CONTROL_SECONDARY, 1)
        sim.mouse(x, z)
        sim.step()
        return staff.components.reticule
    end

    local function Cast(x, z)
        Aim(x, z)
        sim.hold(CONTROL_PRIMARY, 1)
        sim.step(25)
    end

    before_each(function()
        sim.terrain("ocean", -9, -1, -7, 1)
        staff = sim.equip("area_staff")
        sim.step(20)
    end)

    it("strikes what is in the circle and nothing else", function()
        PlaceTarget(6, 3)
        PlaceTarget(6, -5)
        Cast(6, 0)
        assert.equal(40, DamageAt(6, 3))
        assert.equal(0, DamageAt(6, -5))
    end)

    it("shows the sea as invalid, and does not strike there", function()
        PlaceTarget(-5, 0)
        local reticule = Aim(-8, 0)
        assert.same(reticule.invalidcolour, reticule.currentcolour)
        sim.hold(CONTROL_PRIMARY, 1)
        sim.step(25)
        assert.equal(0, DamageAt(-5, 0))
    end)

    it("cannot be aimed until it has recharged", function()
        Cast(6, 0)
        assert.is_nil(Aim(6, 0))
        sim.step(60)
        assert.is_not_nil(Aim(6, 0))
    end)

    it("follows the right stick, as far as its range", function()
        sim.controller(true)
        sim.hold(CONTROL_CONTROLLER_ALTACTION, 1)
        sim.analog(CONTROL_INVENTORY_UP, 1)
        sim.step(60)
        assert.near(8, staff.components.reticule.targetpos:Dist(ThePlayer:GetPosition()), 0.001)
    end)
end)
