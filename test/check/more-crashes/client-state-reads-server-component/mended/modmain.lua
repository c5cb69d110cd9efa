PrefabFiles = { "reed_pipe" }

GLOBAL.STRINGS.NAMES.REED_PIPE = "Reed Pipe"
AddRecipe2("reed_pipe", { GLOBAL.Ingredient("twigs", 2) }, GLOBAL.TECH.NONE, { image = "horn.tex" })

local TOOT = AddAction("TOOT_REED_PIPE", "Toot", function(act)
    if act.doer.components.sanity ~= nil then act.doer.components.sanity:DoDelta(1) end
    return true
end)
AddComponentAction("INVENTORY", "reedtooter", function(inst, doer, actions) table.insert(actions, TOOT) end)

AddStategraphState("wilson_client", GLOBAL.State({
    name = "toot_reed_pipe",
    tags = { "doing", "busy" },
    onenter = function(inst)
        inst.components.locomotor:Stop()
        inst.AnimState:PlayAnimation("pickup")
        inst:PerformPreviewBufferedAction()
        inst.sg:SetTimeout(0.5)
    end,
    ontimeout = function(inst)
        inst:ClearBufferedAction()
        local riding = inst.replica.rider ~= nil and inst.replica.rider:IsRiding()
        if not riding then inst.AnimState:PlayAnimation("pickup_pst") end
        inst.sg:GoToState("idle", not riding)
    end,
}))
AddStategraphActionHandler("wilson", GLOBAL.ActionHandler(TOOT, "dolongaction"))
AddStategraphActionHandler("wilson_client", GLOBAL.ActionHandler(TOOT, "toot_reed_pipe"))
