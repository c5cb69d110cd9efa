PrefabFiles = { "dew_jar" }

GLOBAL.STRINGS.NAMES.DEW_JAR = "Dew Jar"
AddRecipe2("dew_jar", { GLOBAL.Ingredient("twigs", 2) }, GLOBAL.TECH.NONE, { image = "treasurechest.tex", placer = "dew_jar_placer" })
