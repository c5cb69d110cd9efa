PrefabFiles = { "marsh_sedge" }
GLOBAL.STRINGS.NAMES.MARSH_SEDGE = "Marsh Sedge"
