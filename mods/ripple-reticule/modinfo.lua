name = "Ripple Reticule"
description = "Right-click to aim, left-click to signal. Every reticule snaps to a grid, and its ping is a ripple."
author = "dstlab"
version = "1.0.0"

api_version = 10
dst_compatible = true
all_clients_require_mod = true

configuration_options = {
    {
        name = "grid",
        label = "Snap to",
        options = {
            { description = "Nothing", data = 0 },
            { description = "Half tiles", data = 2 },
            { description = "Tiles", data = 4 },
        },
        default = 2,
    },
    {
        name = "rings",
        label = "Rings in a ripple",
        options = {
            { description = "1", data = 1 },
            { description = "3", data = 3 },
            { description = "5", data = 5 },
        },
        default = 3,
    },
}
