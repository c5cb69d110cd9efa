local SHADES = { blue = { 0, 0, 0.4 }, amber = { 0.4, 0.3, 0 }, plain = "plain" }
local shade = SHADES[GetModConfigData("placer_shade")] or SHADES.blue

AddComponentPostInit("placer", function(self)
    local OnUpdate = self.OnUpdate
    function self:OnUpdate(...)
        OnUpdate(self, ...)
        if self.inst.AnimState ~= nil and type(shade) == "table" then
            self.inst.AnimState:SetAddColour(shade[1] * 2, shade[2] * 2, shade[3] * 2, 0)
        end
    end
end)
