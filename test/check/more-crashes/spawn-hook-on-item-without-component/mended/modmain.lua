for _, name in ipairs({ "blueamulet", "purpleamulet", "yellowamulet", "greenamulet" }) do
    AddPrefabPostInit(name, function(inst)
        if not GLOBAL.TheWorld.ismastersim then return end
        if inst.components.fueled == nil then return end
        inst.components.fueled.rate = 0.5
    end)
end
