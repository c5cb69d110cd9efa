NicknameBook.Add("perd", "Berry Thief")
NicknameBook.Add("mole", "Rock Thief")
