PrefabFiles = { "gilded_mattock" }
GLOBAL.STRINGS.NAMES.GILDED_MATTOCK = "Gilded Mattock"
