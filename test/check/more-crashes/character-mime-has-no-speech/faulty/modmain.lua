local STRINGS = GLOBAL.STRINGS

local function OnEat(inst, data)
    if data == nil or data.food == nil then return end
    local speech = STRINGS.CHARACTERS[inst.prefab == "wilson" and "GENERIC" or inst.prefab:upper()]
    local line = speech.DESCRIBE[data.food.prefab:upper()] -- FAULT
    if type(line) == "string" then inst.components.talker:Say(line) end
end

AddPlayerPostInit(function(inst)
    if GLOBAL.TheWorld.ismastersim then inst:ListenForEvent("oneat", OnEat) end
end)
