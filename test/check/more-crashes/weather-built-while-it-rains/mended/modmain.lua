PrefabFiles = { "drip_cistern" }
GLOBAL.STRINGS.NAMES.DRIP_CISTERN = "Drip Cistern"
