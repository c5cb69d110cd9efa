name = "My Mod"
description = "Hold the right mouse button to charge the wand, and let go to strike all that stands in line."
author = "You"
version = "0.1.0"

api_version = 10
dst_compatible = true
all_clients_require_mod = true

configuration_options = {
    {
        name = "damage",
        label = "Damage at full charge",
        options = {
            { description = "30", data = 30 },
            { description = "60", data = 60 },
        },
        default = 60,
    },
}
