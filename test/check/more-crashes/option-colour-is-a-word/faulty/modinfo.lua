name = "Tiny mod"
description = "A tiny mod."
author = ""
version = "1.0"
api_version = 10
dst_compatible = true
all_clients_require_mod = true
configuration_options = {
    {
        name = "placer_shade",
        label = "Placer shade",
        options = {
            { description = "Blue", data = "blue" },
            { description = "Amber", data = "amber" },
            { description = "Plain", data = "plain" },
        },
        default = "blue",
    },
}
