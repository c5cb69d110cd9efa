import { actions } from "./actions.ts";
import { aiming } from "./aiming.ts";
import { attacks } from "./attacks.ts";
import { boats } from "./boats.ts";
import { controls } from "./controls.ts";
import { gamepad } from "./gamepad.ts";
import { inventory } from "./inventory.ts";
import { lifecycle } from "./lifecycle.ts";
import { placement } from "./placement.ts";
import { walking } from "./walking.ts";

export const CASES = { lifecycle, controls, walking, boats, actions, attacks, gamepad, inventory, placement, aiming };
