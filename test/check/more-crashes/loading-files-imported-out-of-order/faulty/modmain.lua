for _, part in ipairs({ "nicknames", "nickname_book" }) do
    modimport("main/" .. part .. ".lua")
end
