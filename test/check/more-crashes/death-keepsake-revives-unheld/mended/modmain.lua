PrefabFiles = { "mourning_locket" }
GLOBAL.STRINGS.NAMES.MOURNING_LOCKET = "Mourning Locket"
