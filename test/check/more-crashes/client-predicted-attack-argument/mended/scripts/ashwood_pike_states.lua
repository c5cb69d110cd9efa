return function(AddStategraphPostInit)
    AddStategraphPostInit("wilson_client", function(sg)
        local handler = sg.actionhandlers[ACTIONS.ATTACK]
        local previous = handler.deststate
        handler.deststate = function(inst, action, ...)
            local held = inst.replica.inventory:GetEquippedItem(EQUIPSLOTS.HANDS)
            if held ~= nil and held:HasTag("ashwood_pike") then
                inst.pike_aim = action ~= nil and action.target or nil
            end
            return previous(inst, action, ...)
        end
    end)
end
