name = "Charged Bow"
description = "Hold the right mouse button to draw, let go to shoot. A longer draw flies farther and hits harder."
author = "dstlab"
version = "1.0.0"

api_version = 10
dst_compatible = true
all_clients_require_mod = true

configuration_options = {
    {
        name = "full_damage",
        label = "Damage at full draw",
        options = {
            { description = "50", data = 50 },
            { description = "100", data = 100 },
            { description = "200", data = 200 },
        },
        default = 100,
    },
    {
        name = "endless_arrows",
        label = "Endless arrows",
        options = {
            { description = "Yes", data = true },
            { description = "No", data = false },
        },
        default = true,
    },
}
