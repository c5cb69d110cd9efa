-- Keeps a million small tables alive. The argument says of which kind.
local makers = {
    records = function(i) return { x = i, y = 0, z = 1 } end,
    lists = function(i) return { i, 2, 3 } end,
    objects = function(i)
        local self = {}
        self.id, self.weight = i, i / 3
        return self
    end,
    empty = function() return {} end,
}
local make, all = makers[...], {}
for i = 1, 1000000 do all[i] = make(i) end
print(#all)
