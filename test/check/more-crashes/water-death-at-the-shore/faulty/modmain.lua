-- A ring of petals falls round a player who dies.
AddPlayerPostInit(function(inst)
    if not GLOBAL.TheWorld.ismastersim then return end
    inst:ListenForEvent("death", function()
        local pos = inst:GetPosition()
        for i = 1, 4 do
            local offset = GLOBAL.FindWalkableOffset(pos, i * math.pi / 2, 5, 1)
            GLOBAL.SpawnPrefab("petals").Transform:SetPosition(pos.x + offset.x, 0, pos.z + offset.z) -- FAULT
        end
    end)
end)
