-- Greets each client as it connects, which is before it has chosen a character.
AddClientModRPCHandler("door_greeting", "greet", function(text)
    local player = GLOBAL.ThePlayer
    player.components.talker:Say(text) -- FAULT
end)

AddPrefabPostInit("world", function(world)
    if not world.ismastersim then return end
    world:ListenForEvent("ms_clientauthenticationcomplete", function(_, data)
        SendModRPCToClient(GetClientModRPC("door_greeting", "greet"), data.userid, "Welcome!")
    end)
end)
