function Help() return "helped" end

return Prefab("helper", CreateEntity)
