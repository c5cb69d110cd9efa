PrefabFiles = { "glow_hive" }

GLOBAL.STRINGS.NAMES.GLOW_HIVE = "Glow Hive"
AddRecipe2("glow_hive", { GLOBAL.Ingredient("twigs", 2) }, GLOBAL.TECH.NONE, { image = "beebox.tex", placer = "glow_hive_placer" })
