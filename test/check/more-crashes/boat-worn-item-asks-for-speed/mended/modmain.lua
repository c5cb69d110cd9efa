PrefabFiles = { "sealegs_cap" }
GLOBAL.STRINGS.NAMES.SEALEGS_CAP = "Sealegs Cap"
