return StateGraph("kit_pony", { State{ name = "idle", tags = { "idle", "canrotate" } } }, {}, "idle")
