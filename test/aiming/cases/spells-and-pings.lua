local book, parts = make("book", "inventoryitem spellbook aoetargeting aoespell")
local spellbook = parts.spellbook
show("blank", spellbook:CanBeUsedBy(ThePlayer), spellbook:HasSpellFn(), spellbook:CastSpell(ThePlayer))
spellbook:SetItems({ { label = "Rain", onselect = shows("onselect") }, { label = "Fog" } })
spellbook:SetRequiredTag("reader")
show("untagged", spellbook:CanBeUsedBy(ThePlayer), spellbook:ShouldOpen(ThePlayer))
ThePlayer:AddTag("reader")
show("selected", spellbook:SelectSpell(1), spellbook:SelectSpell(3), spellbook:GetSelectedSpell())
spellbook:SetSpellFn(function() return false, "DRY" end)
show("cast", spellbook:CastSpell(ThePlayer))
parts.aoespell:SetSpellFn(function() return nil, "WHY" end)
show("on the ground", parts.aoespell:CanCast(ThePlayer, Vector3(1, 0, 1)))
ThePlayer.components.inventory:GiveItem(book)
show("carried", parts.aoespell:CanCast(ThePlayer, Vector3(1, 0, 1)), parts.aoespell:CastSpell(ThePlayer, Vector3()))
show("repeats", parts.aoetargeting:CanRepeatCast(), parts.aoetargeting:ShouldRepeatCast(ThePlayer))

show("no effect", parts.aoetargeting:SpawnTargetFXAt(Vector3(2, 0, 3)))
parts.aoetargeting:SetTargetFX("reticuleaoehostiletarget")
local circle = parts.aoetargeting:SpawnTargetFXAt(DynamicPosition(Vector3(2, 0, 3)))
sim.step(30)
circle:KillFX()
sim.step(5)
show("effect", circle, circle:GetPosition(), circle.Network ~= nil)
sim.step(15)
show("faded", circle:IsValid())

for _, name in ipairs({ "reticulearcping", "reticuleaoesmallping", "reticuleaoesummonping", "reticuleaoeping_1_6",
    "reticuleaoeping_1d2_12" }) do
    local ping = SpawnPrefab(name)
    sim.step(9)
    show(name, ping.AnimState:GetBuild(), (ping.Transform:GetScale()), ping.AnimState:GetMultColour())
end
