-- Each kind of work, with its button held for three seconds.
sim.animlength("shovel_loop", 1.5)
local axe = Kit.spawn("axe")
ThePlayer.components.inventory:Equip(axe)
sim.step(20)

for _, job in ipairs({ { "CHOP", CONTROL_PRIMARY }, { "MINE", CONTROL_PRIMARY }, { "HAMMER", CONTROL_SECONDARY }, { "DIG", CONTROL_SECONDARY } }) do
    local action, thing = ACTIONS[job[1]], Kit.spawn("tree", 0.5, 0)
    axe.components.tool:SetAction(action, 2)
    thing.components.workable:SetWorkAction(action)
    thing.components.workable:SetWorkLeft(50)
    Kit.point_at(thing)
    Kit.hold(job[2], 85, 0)
    print(action.id, "state", ThePlayer.sg.currentstate.name, "working", ThePlayer:HasTag("working"))
    sim.step(60)
    print("", "work left", thing.components.workable:GetWorkLeft(), "still working", ThePlayer:HasTag("working"))
    sim.hover(nil)
    thing:Remove()
end
