-- The state that each kind of aimed item casts in, and a book that is read from a pocket.
for _, name in ipairs({ "staff", "book" }) do sim.animlength(name, 2) end
local inventory, casts = ThePlayer.components.inventory, 0
local function count()
    casts = casts + 1
    return true
end
local function watch(label, due)
    local states, before, ticks = { ThePlayer.sg.currentstate.name }, casts, 0
    while casts == before and ticks < 100 do
        sim.step()
        ticks = ticks + 1
        if states[#states] ~= ThePlayer.sg.currentstate.name then states[#states + 1] = ThePlayer.sg.currentstate.name end
    end
    print(label, table.concat(states, " "), "casts near tick " .. due, math.abs(ticks - due) <= 1 or ticks)
    sim.step(90)
    print("", "then busy", ThePlayer:HasTag("busy"), "enabled", (ThePlayer.components.playercontroller:IsEnabled()))
end

for _, case in ipairs({ { "staff", 53 }, { "throw_line", 7 }, { "book", 35 }, { "slingshot", 25 } }) do
    local item = Kit.spawn("quiver")
    item.components.container:GiveItem(Kit.spawn("bead"), 2)
    item:AddTag(case[1])
    item:AddComponent("aoetargeting")
    item:AddComponent("aoespell"):SetSpellFn(count)
    inventory:Equip(item)
    sim.step(20)
    ThePlayer.components.locomotor:PushAction(BufferedAction(ThePlayer, nil, ACTIONS.CASTAOE, item, Vector3(0, 0, 5)), true)
    watch(case[1], case[2])
end

local book = Kit.spawn("stone")
book:AddComponent("spellbook"):SetItems({ { label = "Hum", onselect = function(inst) inst.components.spellbook:SetSpellFn(count) end } })
inventory:GiveItem(book)
print("its tile offers", Kit.id(ThePlayer.components.playeractionpicker:GetInventoryActions(book)[1]))
inventory:CastSpellBookFromInv(book, 1)
watch("read from a pocket", 66)
