PrefabFiles = { "warren_marker" }
GLOBAL.STRINGS.NAMES.WARREN_MARKER = "Warren Marker"
