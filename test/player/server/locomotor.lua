-- Speeds, destinations, and what becomes of an action that is walked to.
local locomotor = ThePlayer.components.locomotor
local boots, mud = Kit.spawn("stone", 30, 0), Kit.spawn("stone", 30, 0)
locomotor:SetExternalSpeedMultiplier(boots, "a", 2)
locomotor:SetExternalSpeedMultiplier(boots, "b", 1.5)
locomotor:SetExternalSpeedMultiplier(mud, "a", 0.5)
print("speeds", locomotor:GetRunSpeed(), locomotor:GetWalkSpeed(), locomotor:GetExternalSpeedMultiplier(boots))
locomotor:RemoveExternalSpeedMultiplier(boots, "a")
mud:Remove()
print("after removals", locomotor:GetRunSpeed())
boots:Remove()

local function exactly(inst) return ("%.1f"):format(inst:GetPosition().x) end
ThePlayer:ListenForEvent("onreachdestination", function(_, data) print("", "reached", data.target and data.target.prefab, data.pos) end)
locomotor:GoToPoint(Vector3(3.05, 0, 0), nil, true)
sim.step(10)
print("on the way", exactly(ThePlayer), ThePlayer.sg.currentstate.name, locomotor:HasDestination(), locomotor:WantsToRun())
sim.step(10)
print("there", exactly(ThePlayer), ThePlayer.sg.currentstate.name, locomotor:HasDestination())

local function fetch(label, interfere)
    ThePlayer.Transform:SetPosition(0, 0, 0)
    local stone = Kit.spawn("stone", 5.05, 0)
    local act = BufferedAction(ThePlayer, stone, ACTIONS.PICKUP)
    act:AddSuccessAction(function() print("", "succeeded") end)
    act:AddFailAction(function() print("", "failed") end)
    locomotor:PushAction(act, true)
    sim.step(5)
    print(label, ThePlayer:GetBufferedAction() == act, act:GetActionString() ~= "ACTION")
    if interfere then interfere(stone) end
    sim.step(40)
    print("", "ends at", exactly(ThePlayer), ThePlayer:GetBufferedAction())
end
fetch("undisturbed")
fetch("the target is removed", function(stone) stone:Remove() end)
fetch("someone else takes it", function(stone) Kit.spawn("crate", 9, 9).components.container:GiveItem(stone) end)

local cart = Kit.spawn("cart", 0, 10)
cart.components.locomotor:GoToPoint(Vector3(4, 0, 10))
sim.step(15)
print("without a stategraph it walks", exactly(cart))
sim.step(30)
print("and slows to a halt", exactly(cart), cart.Physics:GetMotorSpeed())
