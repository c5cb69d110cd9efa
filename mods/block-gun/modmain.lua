PrefabFiles = { "block_gun" }

-- Prefab files cannot call GetModConfigData, so the settings reach them through TUNING.
TUNING.BLOCK_GUN = {
    BLOCKS = GetModConfigData("blocks"),
    USE_MODE = GetModConfigData("use_mode"),
}

GLOBAL.STRINGS.NAMES.BLOCK_GUN = "Block Gun"
