NicknameBook.Add("perd", "Berry Thief") -- FAULT
NicknameBook.Add("mole", "Rock Thief")
