local GourmetRank = Class(function(self, inst)
    self.inst = inst
    self.level = 0
    self.points = 0
    self.needed = 150
    inst:ListenForEvent("oneat", function(_, data)
        local edible = data ~= nil and data.food ~= nil and data.food.components.edible or nil
        if edible ~= nil then self:Gain(math.max(0, edible.hungervalue)) end
    end)
end)

local function NextGoal()
    return 150 * (self.level + 1) -- FAULT
end

function GourmetRank:Gain(points)
    self.points = self.points + points
    if self.points >= self.needed then
        self.level = self.level + 1
        self.needed = self.needed + NextGoal(self)
    end
end

return GourmetRank
