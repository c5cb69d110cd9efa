PrefabFiles = { "faded_notice" }

GLOBAL.STRINGS.NAMES.FADED_NOTICE = "Faded Notice"
AddRecipe2("faded_notice", { GLOBAL.Ingredient("twigs", 2) }, GLOBAL.TECH.NONE, { image = "homesign.tex", placer = "faded_notice_placer" })
