local TheNet = GLOBAL.TheNet

AddPrefabPostInit("world", function(world)
    if not world.ismastersim then return end
    local newest
    world:ListenForEvent("ms_playerjoined", function(_, player) newest = player.userid end)
    world:DoPeriodicTask(20, function()
        if newest == nil then return end
        local client = TheNet:GetClientTableForUser(newest)
        TheNet:Announce("Be kind to our newest camper, " .. client.name) -- FAULT
    end)
end)
