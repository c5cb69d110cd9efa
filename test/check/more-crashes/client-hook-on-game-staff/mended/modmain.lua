AddPrefabPostInit("telestaff", function(inst)
    if not GLOBAL.TheWorld.ismastersim then return end
    local cast = inst.components.spellcaster.spell
    inst.components.spellcaster:SetSpellFn(function(staff, target, pos, doer)
        if doer ~= nil and doer.components.talker ~= nil then
            doer.components.talker:Say("Away with you!")
        end
        return cast(staff, target, pos, doer)
    end)
end)
