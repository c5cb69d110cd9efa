PrefabFiles = { "hungry_idol" }
GLOBAL.STRINGS.NAMES.HUNGRY_IDOL = "Hungry Idol"
