PrefabFiles = { "spirit_board" }

GLOBAL.STRINGS.NAMES.SPIRIT_BOARD = "Spirit Board"
AddRecipe2("spirit_board", { GLOBAL.Ingredient("twigs", 2) }, GLOBAL.TECH.NONE, { image = "homesign.tex", placer = "spirit_board_placer" })
