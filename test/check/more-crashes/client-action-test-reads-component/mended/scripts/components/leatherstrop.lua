local Strop = Class(function(self, inst)
    self.inst = inst
end)

function Strop:IsReady()
    return not self.inst:HasTag("strop_worn")
end

function Strop:Hone(target)
    if not self:IsReady() or target.components.finiteuses == nil then return false end
    target.components.finiteuses:SetPercent(1)
    self.inst:AddTag("strop_worn")
    self.inst:DoTaskInTime(60, function(inst) inst:RemoveTag("strop_worn") end)
    return true
end

return Strop
