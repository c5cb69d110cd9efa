PrefabFiles = { "mentor_stone" }
GLOBAL.STRINGS.NAMES.MENTOR_STONE = "Mentor Stone"
