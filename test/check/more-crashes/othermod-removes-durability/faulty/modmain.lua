local function OnWorking(inst)
    local tool = inst.components.inventory:GetEquippedItem(GLOBAL.EQUIPSLOTS.HANDS)
    if tool == nil or tool.prefab ~= "axe" and tool.prefab ~= "pickaxe" then return end
    if tool.components.finiteuses:GetPercent() < 0.1 then -- FAULT
        inst.components.talker:Say("This won't last much longer.")
    end
end

AddPlayerPostInit(function(inst)
    if GLOBAL.TheWorld.ismastersim then inst:ListenForEvent("working", OnWorking) end
end)
