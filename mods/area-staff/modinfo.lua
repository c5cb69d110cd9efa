name = "Area Staff"
description = "Right-click to aim, left-click to strike everything in the circle. It does not work over water."
author = "dstlab"
version = "1.0.0"

api_version = 10
dst_compatible = true
all_clients_require_mod = true

configuration_options = {
    {
        name = "twin_stick",
        label = "Right stick",
        options = {
            { description = "Nudges the circle", data = 1 },
            { description = "Points at the spot", data = 2 },
        },
        default = 1,
    },
    {
        name = "over_water",
        label = "Works over water",
        options = {
            { description = "No", data = false },
            { description = "Yes", data = true },
        },
        default = false,
    },
}
