PrefabFiles = { "fowlers_crumbs" }
GLOBAL.STRINGS.NAMES.FOWLERS_CRUMBS = "Fowlers Crumbs"
