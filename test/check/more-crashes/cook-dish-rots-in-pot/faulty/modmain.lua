-- Dishes that ask for it sit high in the pot. Rot has no recipe.
local cooking = GLOBAL.require("cooking")
local GetRecipe = cooking.GetRecipe

function cooking.GetRecipe(...)
    local recipe = GetRecipe(...)
    if recipe.heaped_dish then -- FAULT
        recipe.potlevel = "high"
    end
    return recipe
end
