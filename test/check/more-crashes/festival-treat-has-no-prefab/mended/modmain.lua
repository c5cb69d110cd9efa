-- During Winter's Feast, picking things turns up biscuits.
AddPlayerPostInit(function(inst)
    if not GLOBAL.TheWorld.ismastersim then return end
    inst:ListenForEvent("picksomething", function()
        if GLOBAL.IsSpecialEventActive(GLOBAL.SPECIAL_EVENTS.WINTERS_FEAST) then
            GLOBAL.SpawnPrefab("winter_food1").Transform:SetPosition(inst.Transform:GetWorldPosition())
        end
    end)
end)
