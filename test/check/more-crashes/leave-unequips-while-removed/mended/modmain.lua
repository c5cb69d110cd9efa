PrefabFiles = { "halo_charm" }

GLOBAL.STRINGS.NAMES.HALO_CHARM = "Halo Charm"
AddRecipe2("halo_charm", { GLOBAL.Ingredient("twigs", 2) }, GLOBAL.TECH.NONE, { image = "amulet.tex" })
