-- During Winter's Feast, picking things turns up biscuits.
AddPlayerPostInit(function(inst)
    if not GLOBAL.TheWorld.ismastersim then return end
    inst:ListenForEvent("picksomething", function()
        if GLOBAL.IsSpecialEventActive(GLOBAL.SPECIAL_EVENTS.WINTERS_FEAST) then
            GLOBAL.SpawnPrefab("winter_food").Transform:SetPosition(inst.Transform:GetWorldPosition()) -- FAULT
        end
    end)
end)
