PrefabFiles = { "poachers_charm" }
GLOBAL.STRINGS.NAMES.POACHERS_CHARM = "Poachers Charm"

local function OnKilled(inst, data)
    local victim = data ~= nil and data.victim or nil
    if victim == nil or not victim:IsValid() or victim:HasTag("player") then return end
    if inst.components.inventory:EquipHasTag("poachers_charm") then
        victim.components.lootdropper:SpawnLootPrefab("boneshard") -- FAULT
    end
end

AddPlayerPostInit(function(inst)
    if GLOBAL.TheWorld.ismastersim then inst:ListenForEvent("killed", OnKilled) end
end)
