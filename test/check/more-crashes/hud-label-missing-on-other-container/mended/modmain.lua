local Text = GLOBAL.require("widgets/text")

AddClassPostConstruct("widgets/containerwidget", function(self)
    local open, close = self.Open, self.Close
    function self:Open(container, ...)
        open(self, container, ...)
        if container.replica.container.type == "chest" then
            self.chest_caption = self:AddChild(Text(GLOBAL.UIFONT, 30, container:GetBasicDisplayName()))
            self.chest_caption:SetPosition(0, 150)
        end
    end
    function self:Close(...)
        if self.chest_caption ~= nil then
            self.chest_caption:Kill()
            self.chest_caption = nil
        end
        return close(self, ...)
    end
end)
