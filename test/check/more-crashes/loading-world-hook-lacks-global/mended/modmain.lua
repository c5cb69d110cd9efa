local GREETINGS = { ["10"] = "Ten days!", ["50"] = "Fifty days!" }

AddPrefabPostInit("world", function(inst)
    if not inst.ismastersim then return end
    local by_day = {}
    for day, text in pairs(GREETINGS) do
        by_day[GLOBAL.tonumber(day)] = text
    end
    inst:ListenForEvent("cycleschanged", function(_, cycles)
        if by_day[cycles] ~= nil then GLOBAL.TheNet:Announce(by_day[cycles]) end
    end)
end)
