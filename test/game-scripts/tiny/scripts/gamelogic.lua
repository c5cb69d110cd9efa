for _, name in ipairs(PREFABFILES) do LoadPrefabFile("prefabs/" .. name) end
