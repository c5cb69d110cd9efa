PrefabFiles = { "tithe_coffer" }
GLOBAL.STRINGS.NAMES.TITHE_COFFER = "Tithe Coffer"

local params = GLOBAL.require("containers").params
params.tithe_coffer = GLOBAL.deepcopy(params.treasurechest)
