PrefabFiles = { "salt_knoll", "salt_knoll_stub" }

GLOBAL.STRINGS.NAMES.SALT_KNOLL = "Salt Knoll"
AddRecipe2("salt_knoll", { GLOBAL.Ingredient("twigs", 2) }, GLOBAL.TECH.NONE, { image = "rocks.tex", placer = "salt_knoll_placer" })
GLOBAL.STRINGS.NAMES.SALT_KNOLL_STUB = "Salt Knoll Stub"
