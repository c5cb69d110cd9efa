-- Dishes that ask for it sit high in the pot. Rot has no recipe.
local cooking = GLOBAL.require("cooking")
local GetRecipe = cooking.GetRecipe

function cooking.GetRecipe(...)
    local recipe = GetRecipe(...)
    if recipe ~= nil and recipe.heaped_dish then
        recipe.potlevel = "high"
    end
    return recipe
end
