-- The tags, callbacks and arithmetic of workable, tool, fuel and fueled.
local tree = Kit.spawn("tree", 3, 0)
local workable = tree.components.workable
workable:SetOnWorkCallback(function(_, _, left, done) print("", "worked", left, done) end)
workable:SetOnFinishCallback(function(_, worker) print("", "finished", worker == ThePlayer) end)
local function tags() return tree:HasTag("CHOP_workable"), tree:HasTag("HAMMER_workable") end
print("chop", tags())
workable:SetWorkAction(ACTIONS.HAMMER)
print("hammer", tree:IsActionValid(ACTIONS.HAMMER), tree:IsActionValid(ACTIONS.HAMMER, true), tags())
workable:SetWorkable(false)
print("not workable", workable:GetWorkLeft(), tags())
workable:SetWorkLeft(2.5)
for _, amount in ipairs({ 1, 0.75, 0.1 }) do workable:WorkedBy(ThePlayer, amount) end
print("done", workable:CanBeWorked(), tags())

local axe = Kit.spawn("axe")
axe.components.tool:SetAction(ACTIONS.MINE, 0.5)
print("tool", axe:HasTag("MINE_tool"), axe.components.tool:GetEffectiveness(ACTIONS.MINE), axe.components.tool:GetEffectiveness(ACTIONS.DIG))
print("not a tool action", (pcall(axe.components.tool.SetAction, axe.components.tool, ACTIONS.DROP)))

local stove = Kit.spawn("stove")
local fueled = stove.components.fueled
fueled:SetSections(4)
fueled:SetSectionCallback(function(now, before) print("", "section", before, now) end)
fueled:SetDepletedFn(function() print("", "depleted") end)
fueled:SetTakeFuelFn(function(_, amount) print("", "took", amount) end)
local function show(label, ...) print(label, fueled.currentfuel, stove:HasTag("fueldepleted"), stove:HasTag("BURNABLE_fueled"), ...) end
show("empty")
local twig = Kit.spawn("twig")
show("a twig", fueled:TakeFuelItem(twig), twig:IsValid())
show("sections", fueled:GetCurrentSection(), ("%.2f"):format(fueled:GetSectionPercent()))
fueled.fueltype = FUELTYPE.CAVE
show("another type", fueled:TakeFuelItem(Kit.spawn("twig")), stove:HasTag("CAVE_fueled"))
fueled.rate = 12
fueled:StartConsuming()
sim.step(75)
show("2.5 s later", fueled.consuming)
sim.step(30)
show("burnt out", fueled.consuming)
fueled:InitializeFuelLevel(100)
fueled:SetFirstPeriod(0.5, 2)
for _, label in ipairs({ "lit when full", "lit again" }) do
    fueled:StartConsuming()
    sim.step(3)
    fueled:StopConsuming()
    show(label)
end
