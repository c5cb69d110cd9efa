AddPlayerPostInit(function(inst)
    if GLOBAL.TheWorld.ismastersim then inst:AddComponent("gourmetrank") end
end)
