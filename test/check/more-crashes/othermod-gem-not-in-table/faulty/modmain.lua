PrefabFiles = { "gem_scales" }

GLOBAL.STRINGS.NAMES.GEM_SCALES = "Gem Scales"
AddRecipe2("gem_scales", { GLOBAL.Ingredient("twigs", 2) }, GLOBAL.TECH.NONE, { image = "researchlab.tex", placer = "gem_scales_placer" })
