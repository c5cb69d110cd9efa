PrefabFiles = { "thrift_bench" }

GLOBAL.STRINGS.NAMES.THRIFT_BENCH = "Thrift Bench"
AddRecipe2("thrift_bench", { GLOBAL.Ingredient("twigs", 2) }, GLOBAL.TECH.NONE, { image = "researchlab.tex", placer = "thrift_bench_placer" })
