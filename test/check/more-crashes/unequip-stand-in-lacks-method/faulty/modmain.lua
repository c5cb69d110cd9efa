-- Earmuffs never wear out.
local function Nothing() end

AddPrefabPostInit("earmuffshat", function(inst)
    if not GLOBAL.TheWorld.ismastersim then return end
    inst:RemoveComponent("fueled")
    inst.components.fueled = { StartConsuming = Nothing, GetPercent = function() return 1 end } -- FAULT
end)
