PrefabFiles = { "ashwood_pike" }
GLOBAL.STRINGS.NAMES.ASHWOOD_PIKE = "Ashwood Pike"

GLOBAL.require("ashwood_pike_states")(AddStategraphPostInit)
