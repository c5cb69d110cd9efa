import { setAnalog } from "./commands.ts";
import type { CommandQueue } from "./queue.ts";

/** The game's default scheme, by the button numbers of the browser's standard layout. */
const BUTTONS: readonly (readonly [button: number, control: string])[] = [
  [0, "CONTROLLER_ACTION"],
  [1, "CONTROLLER_ALTACTION"],
  [2, "CONTROLLER_ATTACK"],
  [3, "INSPECT"],
  [4, "ROTATE_LEFT"],
  [5, "ROTATE_RIGHT"],
  [6, "ZOOM_OUT"],
  [7, "ZOOM_IN"],
  [11, "TARGET_LOCK"],
  [12, "INVENTORY_EXAMINE"],
  [13, "INVENTORY_DROP"],
  [14, "INVENTORY_USEONSCENE"],
  [15, "INVENTORY_USEONSELF"],
];

/** For each axis, the controls of its negative and its positive end. */
const AXES: readonly (readonly [string, string])[] = [
  ["MOVE_LEFT", "MOVE_RIGHT"],
  ["MOVE_UP", "MOVE_DOWN"],
  ["INVENTORY_LEFT", "INVENTORY_RIGHT"],
  ["INVENTORY_UP", "INVENTORY_DOWN"],
];

/** A stick at rest trembles by less than this. The game's own, wider dead zone still applies. */
const TREMBLE = 0.1;
const DELIBERATE_TILT = 0.5;

/** A page in a frame may be forbidden gamepads, and one served without TLS may lack them. */
export function connectedGamepads(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad) => pad !== null);
  } catch {
    return [];
  }
}

export function isInUse(pad: Gamepad): boolean {
  const sticks = pad.axes.slice(0, AXES.length);
  return pad.buttons.some(({ pressed }) => pressed) || sticks.some((tilt) => Math.abs(tilt) > DELIBERATE_TILT);
}

/** Sends what has changed on the gamepad. Without one, everything comes to rest. */
export function readGamepad(pad: Gamepad | undefined, queue: CommandQueue): void {
  for (const [axis, ends] of AXES.entries()) {
    const tilt = pad?.axes[axis] ?? 0;
    for (const [end, control] of ends.entries()) {
      const value = end === 0 ? -tilt : tilt;
      queue.update(control, setAnalog(control, value < TREMBLE ? 0 : Math.min(1, value)), setAnalog(control, 0));
    }
  }
  for (const [button, control] of BUTTONS) queue.hold(control, "gamepad", pad?.buttons[button]?.pressed ?? false);
}
