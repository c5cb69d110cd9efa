PrefabFiles = { "pebble_wand", "pebble_wand_shot" }

GLOBAL.STRINGS.NAMES.PEBBLE_WAND = "Pebble Wand"
AddRecipe2("pebble_wand", { GLOBAL.Ingredient("twigs", 2) }, GLOBAL.TECH.NONE, { image = "cane.tex" })
GLOBAL.STRINGS.NAMES.PEBBLE_WAND_SHOT = "Pebble Wand Shot"
