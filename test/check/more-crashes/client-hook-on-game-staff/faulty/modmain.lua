AddPrefabPostInit("telestaff", function(inst)
    local cast = inst.components.spellcaster.spell -- FAULT
    inst.components.spellcaster:SetSpellFn(function(staff, target, pos, doer)
        if doer ~= nil and doer.components.talker ~= nil then
            doer.components.talker:Say("Away with you!")
        end
        return cast(staff, target, pos, doer)
    end)
end)
