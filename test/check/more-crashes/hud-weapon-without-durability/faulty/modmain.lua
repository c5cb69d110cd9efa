-- Weapons show what is left of them in red.
AddClassPostConstruct("widgets/itemtile", function(self)
    self.inst:DoTaskInTime(0, function()
        if self.item:HasTag("weapon") then
            self.percent:SetColour(1, 0.5, 0.5, 1) -- FAULT
        end
    end)
end)
