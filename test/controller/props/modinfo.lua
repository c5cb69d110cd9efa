name = "Props"
description = "Things to try the player controller on."
author = ""
version = "1"
api_version = 10
dst_compatible = true
all_clients_require_mod = true
