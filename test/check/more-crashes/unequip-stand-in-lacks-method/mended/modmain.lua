-- Earmuffs never wear out.
local function Nothing() end

AddPrefabPostInit("earmuffshat", function(inst)
    if not GLOBAL.TheWorld.ismastersim then return end
    inst.components.fueled.StartConsuming = Nothing
end)
