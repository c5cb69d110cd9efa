-- Notes whether the map is open. The task is started for every player in view, and only one of them has a HUD.
AddPlayerPostInit(function(inst)
    if GLOBAL.TheNet:IsDedicated() then return end
    inst:DoPeriodicTask(2, function()
        if GLOBAL.ThePlayer == nil or GLOBAL.ThePlayer.HUD == nil then return end
        inst.reading_chart = inst.HUD:IsMapScreenOpen() -- FAULT
    end)
end)
