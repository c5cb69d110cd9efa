-- The modmain.lua of a mod that can describe every networked entity of its side, with all of its net variables.
local G = GLOBAL
local declared = {}

for name, declare in pairs(G.shallowcopy(G)) do
    if type(name) == "string" and name:find("^net_") and name ~= "net_event" then
        G[name] = function(guid, variable, ...)
            declared[guid] = declared[guid] or {}
            declared[guid][variable] = declare(guid, variable, ...)
            return declared[guid][variable]
        end
    end
end

local function plain(value)
    return type(value) == "table" and value.GUID and value.Network:GetNetworkID() or value
end

G.rawset(G, "NetVariablesOf", function(inst)
    local values = {}
    for name, variable in pairs(declared[inst.GUID] or {}) do values[name] = plain(variable:value()) end
    return values
end)

-- Notes on the server that an item's last charge ended before it had counted a tick.
AddComponentPostInit("aoecharging", function(self)
    local SetChargingOwner = self.SetChargingOwner
    function self:SetChargingOwner(owner)
        if self.ismastersim and self.owner then self.inst.uncounted = self:GetChargeTicks() == 0 end
        SetChargingOwner(self, owner)
    end
end)
