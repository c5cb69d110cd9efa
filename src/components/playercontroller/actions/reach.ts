import type { PlayerController } from "../types.ts";

/** Neither a key nor a gamepad ever picks an entity with one of these tags. */
export const UNPICKABLE_TAGS = ["FX", "NOCLICK", "DECOR", "INLIMBO", "stealth"];

const STANDING_REACH = 6;
const WALKING_REACH = 3;

/** How far the action key looks. */
export function keyReach(self: PlayerController): number {
  return self.directwalking ? WALKING_REACH : STANDING_REACH;
}
