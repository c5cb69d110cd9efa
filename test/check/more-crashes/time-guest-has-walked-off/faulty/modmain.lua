PrefabFiles = { "welcome_gnome" }
GLOBAL.STRINGS.NAMES.WELCOME_GNOME = "Welcome Gnome"
