-- Hopping onto a boat and back, by click and by key, and steering it.
local controller = ThePlayer.components.playercontroller
sim.terrain("ocean", 3, -20, 30, 20)
sim.server(function()
    SpawnPrefab("boat").Transform:SetPosition(8, 0, 0)
    SpawnPrefab("steeringwheel").Transform:SetPosition(9, 0, 0)
end)
sim.step(20)
local boat = TheWorld.Map:GetPlatformAtPoint(8, 0)
local function show(label)
    local there, aboard = sim.server(function(player) return Kit.place(player), player:GetCurrentPlatform() ~= nil end)
    print(label, Kit.place(ThePlayer), ThePlayer:GetCurrentPlatform() == boat, "server", there, aboard)
end
local function click(x, z, ticks)
    sim.mouse(x, z)
    sim.step(2)
    Kit.hold(CONTROL_PRIMARY, 1, ticks)
end
local function rudder()
    return sim.server(function(_, inst)
        local x, z = inst.components.boatphysics:GetRudderDirection()
        return ("%.1f %.1f"):format(x + 1e-6, z + 1e-6)
    end, boat)
end

click(7, 0, 150)
show("clicked aboard")

local wheel = TheSim:FindEntities(9, 0, 0, 1, { "steeringwheel" })[1]
Kit.point_at(wheel)
print("the wheel offers", Kit.id(controller:GetLeftMouseAction()))
Kit.hold(CONTROL_PRIMARY, 1, 60)
sim.hover(nil)
print("steering", ThePlayer:HasTag("steeringboat"), wheel:HasTag("occupied"), rudder())
click(8, 9, 110)
print("heading set by a click", rudder())
Kit.hold(CONTROL_MOVE_DOWN, 3, 70)
print("heading set by a key", rudder())
Kit.hold(CONTROL_SECONDARY, 1, 40)
print("steering", ThePlayer:HasTag("steeringboat"), wheel:HasTag("occupied"))

click(9, 12, 60)
print("the rim stops a walk to the open sea", ThePlayer:GetCurrentPlatform() == boat)
click(8, 0, 40)
click(-2, 0, 170)
show("clicked ashore")

sim.analog(CONTROL_MOVE_DOWN, 1)
sim.analog(CONTROL_MOVE_LEFT, 1)
for _ = 1, 120 do if not ThePlayer:HasTag("boathopping") then sim.step() end end
sim.analog(CONTROL_MOVE_DOWN, 0)
sim.analog(CONTROL_MOVE_LEFT, 0)
sim.step(90)
print("walked aboard", ThePlayer:GetCurrentPlatform() == boat, sim.server(function(player) return player:GetCurrentPlatform() ~= nil end))
