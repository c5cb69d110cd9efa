for _, tool in ipairs({ "axe", "pickaxe" }) do
    AddPrefabPostInit(tool, function(inst)
        if GLOBAL.TheWorld.ismastersim then inst:RemoveComponent("finiteuses") end
    end)
end
