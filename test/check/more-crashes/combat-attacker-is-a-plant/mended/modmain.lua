PrefabFiles = { "quill_vest" }
GLOBAL.STRINGS.NAMES.QUILL_VEST = "Quill Vest"
