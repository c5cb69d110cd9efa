local KNOWN = {}
for name in ("asparagus carrot corn dragonfruit durian eggplant garlic onion pepper pomegranate potato pumpkin tomato watermelon"):gmatch("%S+") do
    KNOWN[name .. "_seeds"] = 4 / 3
end

AddSimPostInit(function()
    local spacing = {}
    for crop in pairs(GLOBAL.VEGGIES) do
        local seed = crop .. "_seeds"
        if KNOWN[seed] ~= nil then
            spacing[seed] = KNOWN[seed]
        elseif GLOBAL.Prefabs[seed] ~= nil then
            spacing[seeds] = 2 -- FAULT
        end
    end
    TUNING.SOWING_GUIDE_SPACING = spacing
end)
