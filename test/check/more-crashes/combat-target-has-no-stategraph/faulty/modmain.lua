PrefabFiles = { "sneak_cudgel" }
GLOBAL.STRINGS.NAMES.SNEAK_CUDGEL = "Sneak Cudgel"
