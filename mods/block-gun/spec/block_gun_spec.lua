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

describe("the block gun", function()
    local gun

    local function Hold(ticks)
        sim.hold(CONTROL_SECONDARY, ticks)
        sim.step(20)
        return gun.components.chargetracker:GetPoints()
    end

    before_each(function()
        gun = sim.equip("block_gun")
        sim.step(20)
    end)

    it("spends one block on a shot", function()
        PlaceTarget(6, 0)
        assert.equal(15, Hold(2))
        assert.equal(30, DamageAt(6, 0))
    end)

    it("keeps its ammunition when there is nothing to shoot at", function()
        assert.equal(20, Hold(2))
    end)

    it("reloads while held, and fires a part block as a weak shot", function()
        PlaceTarget(6, 0)
        assert.equal(17, Hold(15))
        assert.equal(15, Hold(2))
        assert.equal(30 + 12, DamageAt(6, 0))
    end)

    it("is saved with the ammunition that it has", function()
        PlaceTarget(6, 0)
        Hold(2)
        assert.equal(15, sim.reload(gun).components.chargetracker:GetPoints())
    end)
end)
