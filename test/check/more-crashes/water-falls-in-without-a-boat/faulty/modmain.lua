local function OnSink(inst, data)
    local boat = data.boat -- FAULT
    inst.wrecks_survived = (inst.wrecks_survived or 0) + (boat ~= nil and 1 or 0)
    if inst.components.talker ~= nil then
        inst.components.talker:Say(boat ~= nil and "Abandon ship!" or "I can't swim!")
    end
end

AddPlayerPostInit(function(inst)
    if GLOBAL.TheWorld.ismastersim then inst:ListenForEvent("onsink", OnSink) end
end)
