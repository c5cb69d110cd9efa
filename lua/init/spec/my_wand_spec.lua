-- Each test has a fresh world with the mod loaded. Run them with: dstlab test --role both

local function AddTargetPrefab()
    sim.prefab(Prefab("target", function()
        local inst = CreateEntity()
        inst.entity:AddTransform()
        inst.entity:AddNetwork()
        inst.entity:SetPristine()
        if TheWorld.ismastersim then
            inst:AddComponent("health"):SetMaxHealth(500)
            inst:AddComponent("combat")
        end
        return inst
    end))
end

-- Puts a target on the ground, and gives the list in which its "attacked" events will appear.
local function TargetAt(x, z)
    return sim.recordserver(sim.spawn("target", x, z), "attacked")
end

describe("my_wand", function()
    local wand

    before_each(function()
        -- Under --role client there are two sides, and each has to know a prefab.
        AddTargetPrefab()
        sim.server(AddTargetPrefab)
        wand = sim.equip("my_wand")
        sim.mouse(4, 0)
    end)

    it("deals its full damage at full charge", function()
        local hits = TargetAt(4, 0)
        sim.hold(CONTROL_SECONDARY, 60)
        sim.stepuntil(function() return #hits > 0 end, 30)
        assert.equal(TUNING.MY_WAND_DAMAGE, hits[1].data.damage)
    end)

    it("spares what stands aside", function()
        local ahead, aside = TargetAt(4, 0), TargetAt(4, 3)
        sim.hold(CONTROL_SECONDARY, 60)
        sim.stepuntil(function() return #ahead > 0 end, 30)
        assert.same({}, aside)
    end)

    it("still has one gem after saving and loading", function()
        local gems = sim.server(function(player, wand)
            return wand.components.container:NumItems()
        end, sim.reload(wand))
        assert.equal(1, gems)
    end)
end)
