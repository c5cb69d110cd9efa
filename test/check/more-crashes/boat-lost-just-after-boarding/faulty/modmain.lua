-- A sailor patches the hull a little, five seconds after coming aboard.
local function Patch(inst)
    local boat = inst:GetCurrentPlatform()
    local health = boat.components.health -- FAULT
    if health ~= nil and not health:IsDead() then health:DoDelta(5) end
end

AddPlayerPostInit(function(inst)
    if not GLOBAL.TheWorld.ismastersim then return end
    inst:ListenForEvent("got_on_platform", function() inst:DoTaskInTime(5, Patch) end)
end)
