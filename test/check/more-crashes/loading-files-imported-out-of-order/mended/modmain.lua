for _, part in ipairs({ "nickname_book", "nicknames" }) do
    modimport("main/" .. part .. ".lua")
end
