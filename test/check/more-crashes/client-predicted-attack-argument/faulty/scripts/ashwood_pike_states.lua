return function(AddStategraphPostInit)
    AddStategraphPostInit("wilson_client", function(sg)
        local handler = sg.actionhandlers[ACTIONS.ATTACK]
        local previous = handler.deststate
        handler.deststate = function(inst, ...)
            local held = inst.replica.inventory:GetEquippedItem(EQUIPSLOTS.HANDS)
            if held ~= nil and held:HasTag("ashwood_pike") then
                inst.pike_aim = action.target -- FAULT
            end
            return previous(inst, ...)
        end
    end)
end
