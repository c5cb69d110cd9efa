name = "Player kit"
author = ""
description = "Things for the player's tests to carry, wear, build and ride."
version = "1"
api_version = 10
dst_compatible = true
all_clients_require_mod = true
