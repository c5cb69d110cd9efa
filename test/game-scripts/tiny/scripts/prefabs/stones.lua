LootTables.stone = { "anim/stone.zip" }

local stones = {}
for size = 1, 2 do stones[size] = Prefab("stone" .. size, CreateEntity) end
return unpack(stones)
