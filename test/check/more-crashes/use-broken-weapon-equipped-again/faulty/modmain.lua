PrefabFiles = { "heirloom_sabre" }
GLOBAL.STRINGS.NAMES.HEIRLOOM_SABRE = "Heirloom Sabre"
