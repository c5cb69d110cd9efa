NicknameBook = {}

function NicknameBook.Add(prefab, name)
    GLOBAL.STRINGS.NAMES[prefab:upper()] = name
end
