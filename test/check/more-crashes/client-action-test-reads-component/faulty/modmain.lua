PrefabFiles = { "barber_strop" }
GLOBAL.STRINGS.NAMES.BARBER_STROP = "Barber Strop"

local HONE = AddAction("STROP_HONE", "Hone", function(act)
    local strop = act.invobject ~= nil and act.invobject.components.leatherstrop or nil
    return strop ~= nil and act.target ~= nil and strop:Hone(act.target)
end)
AddStategraphActionHandler("wilson", GLOBAL.ActionHandler(HONE, "dolongaction"))
AddStategraphActionHandler("wilson_client", GLOBAL.ActionHandler(HONE, "dolongaction"))

AddComponentAction("USEITEM", "leatherstrop", function(inst, doer, target, actions)
    if target:HasTag("sharp") and inst.components.leatherstrop:IsReady() then -- FAULT
        table.insert(actions, HONE)
    end
end)
