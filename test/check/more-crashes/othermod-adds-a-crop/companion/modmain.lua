PrefabFiles = { "swede_seeds" }
GLOBAL.STRINGS.NAMES.SWEDE_SEEDS = "Swede Seeds"

AddPrefabPostInit("world", function()
    GLOBAL.VEGGIES.swede = { health = 1, hunger = 12.5, sanity = 0, perishtime = TUNING.PERISH_MED, seed_weight = 0 }
end)
