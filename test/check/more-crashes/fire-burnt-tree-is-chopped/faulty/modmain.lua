PrefabFiles = { "resin_pine" }
GLOBAL.STRINGS.NAMES.RESIN_PINE = "Resin Pine"
