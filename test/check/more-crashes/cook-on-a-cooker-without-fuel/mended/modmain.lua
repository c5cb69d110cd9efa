PrefabFiles = { "fatty_rind" }
GLOBAL.STRINGS.NAMES.FATTY_RIND = "Fatty Rind"
