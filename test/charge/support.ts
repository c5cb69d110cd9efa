import { gadgetMod } from "../aiming/weapon-mod.ts";
import { MODINFO } from "../support/worlds.ts";

/** A mod, meant for dstlab, whose `gadget` has a chargetracker. `server` sets it up as `charge`. */
export function chargedGadget(server = "") {
  return gadgetMod(`local charge = inst:AddComponent("chargetracker")`, server, {
    "modinfo.lua": `${MODINFO}dstlab = true`,
  });
}
