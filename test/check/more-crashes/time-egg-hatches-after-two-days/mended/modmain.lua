PrefabFiles = { "speckled_clutch" }
GLOBAL.STRINGS.NAMES.SPECKLED_CLUTCH = "Speckled Clutch"
