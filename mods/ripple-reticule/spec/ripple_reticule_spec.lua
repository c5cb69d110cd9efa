local function Rings()
    local rings = {}
    for _, fx in ipairs(TheSim:FindEntities(0, 0, 0, 20, { "FX" })) do
        if fx.prefab == "ripple_ping" then
            table.insert(rings, fx)
        end
    end
    return rings
end

describe("the patched reticule", function()
    local reticule

    before_each(function()
        local wand = sim.equip("signal_wand")
        sim.step(20)
        sim.hold(CONTROL_SECONDARY, 1)
        sim.mouse(5.3, -2.6)
        sim.step()
        reticule = wand.components.reticule
    end)

    it("snaps its marker to the grid, and keeps the real target", function()
        assert.equal(Vector3(6, 0, -2), reticule.reticule:GetPosition())
        assert.near(5.3, reticule.targetpos.x, 0.001)
    end)

    it("pings with three rings at the marker, which go by themselves", function()
        sim.hold(CONTROL_PRIMARY, 1)
        sim.stepuntil(function() return #Rings() == 3 end, 30)
        assert.equal(Vector3(6, 0, -2), Rings()[1]:GetPosition())
        sim.step(20)
        assert.equal(0, #Rings())
    end)

    it("grows and fades a ring", function()
        reticule:PingReticuleAt(Vector3(0, 0, 0))
        sim.step(2)
        local ring = Rings()[1]
        local scale, alpha = ring.Transform:GetScale(), select(4, ring.AnimState:GetMultColour())
        sim.step(5)
        assert.is_true(ring.Transform:GetScale() > scale)
        assert.is_true(select(4, ring.AnimState:GetMultColour()) < alpha)
    end)
end)
