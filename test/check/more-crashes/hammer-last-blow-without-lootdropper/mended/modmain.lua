PrefabFiles = { "sentry_post" }

GLOBAL.STRINGS.NAMES.SENTRY_POST = "Sentry Post"
AddRecipe2("sentry_post", { GLOBAL.Ingredient("twigs", 2) }, GLOBAL.TECH.NONE, { image = "homesign.tex", placer = "sentry_post_placer" })
