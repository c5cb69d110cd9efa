-- The hover text of a structure says how many kinds of material went into it.
AddClassPostConstruct("widgets/hoverer", function(self)
    local OnUpdate = self.OnUpdate
    function self:OnUpdate(...)
        OnUpdate(self, ...)
        local target = GLOBAL.TheInput:GetWorldEntityUnderMouse()
        if self.str ~= nil and target ~= nil and target:HasTag("structure") then
            local recipe = GLOBAL.AllRecipes[target.prefab]
            self.text:SetString(self.str .. "\nMaterials: " .. #recipe.ingredients) -- FAULT
        end
    end
end)
