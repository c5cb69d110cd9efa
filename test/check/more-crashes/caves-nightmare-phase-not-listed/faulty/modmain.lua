PrefabFiles = { "dread_gauge" }

GLOBAL.STRINGS.NAMES.DREAD_GAUGE = "Dread Gauge"
AddRecipe2("dread_gauge", { GLOBAL.Ingredient("twigs", 2) }, GLOBAL.TECH.NONE, { image = "homesign.tex", placer = "dread_gauge_placer" })
