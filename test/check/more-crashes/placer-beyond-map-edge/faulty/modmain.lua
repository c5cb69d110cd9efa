PrefabFiles = { "plot_marker" }

GLOBAL.STRINGS.NAMES.PLOT_MARKER = "Plot Marker"
AddRecipe2("plot_marker", { GLOBAL.Ingredient("twigs", 2) }, GLOBAL.TECH.NONE, { image = "homesign.tex", placer = "plot_marker_placer" })
