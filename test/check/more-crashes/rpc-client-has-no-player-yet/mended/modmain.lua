-- Greets each client as it connects, which is before it has chosen a character.
AddClientModRPCHandler("door_greeting", "greet", function(text)
    local player = GLOBAL.ThePlayer
    if player == nil or player.components.talker == nil then return end
    player.components.talker:Say(text)
end)

AddPrefabPostInit("world", function(world)
    if not world.ismastersim then return end
    world:ListenForEvent("ms_clientauthenticationcomplete", function(_, data)
        SendModRPCToClient(GetClientModRPC("door_greeting", "greet"), data.userid, "Welcome!")
    end)
end)
