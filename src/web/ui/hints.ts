import type { Device } from "../input/devices.ts";
import type { Hud } from "../session/protocol.ts";
import { html, whenChanged } from "./dom.ts";
import { button, showDialog } from "./widgets.ts";

type Hint = readonly [keys: string, effect: string];

/** What each device has for the game's two buttons, and its other hints. */
const DEVICES: Readonly<Record<Device, { use: string; hold: string; act: string; others: readonly Hint[] }>> = {
  mouse: {
    use: "Right click",
    hold: "Hold right click",
    act: "Left click",
    others: [
      ["W A S D", "walk"],
      ["F", "attack"],
      ["Q E", "turn"],
    ],
  },
  keyboard: {
    use: "C",
    hold: "Hold C",
    act: "Enter",
    others: [
      ["Arrows", "aim"],
      ["W A S D", "walk"],
      ["F", "attack"],
    ],
  },
  touch: { use: "Long press", hold: "Hold and drag", act: "Tap", others: [["Tap the ground", "walk"]] },
  gamepad: {
    use: "B",
    hold: "Hold B",
    act: "A",
    others: [
      ["Left stick", "walk"],
      ["Right stick", "aim an area"],
      ["X", "attack"],
    ],
  },
};

const ALL_CONTROLS: readonly (readonly string[])[] = [
  ["Left button", "Left click, Enter", "A", "Tap"],
  ["Right button", "Right click, C", "B", "Long press"],
  ["Aim", "Mouse, arrow keys", "Sticks", "Drag"],
  ["Walk", "W A S D", "Left stick", "Tap"],
  ["Attack", "F", "X", "Tap a target"],
  ["Pick up, work", "Space", "A", "Tap it"],
  ["Turn the camera", "Q, E", "Bumpers", ""],
  ["Zoom", "Wheel, −, =", "Triggers", ""],
  ["Use an item", "1 to 9, click it", "D-pad", "Tap it"],
  ["Pause, step", "P, full stop", "", ""],
];

function hintsFor(device: Device, weapon: Hud["weapon"]): Hint[] {
  const { use, hold, act, others } = DEVICES[device];
  const byWeapon: Record<NonNullable<Hud["weapon"]>, Hint[]> = {
    charged: [[hold, "charge, let go to shoot"]],
    // A gamepad's buttons are other controls than these.
    "tracks secondary": device === "gamepad" ? [] : [[hold, "charge"]],
    "tracks attack": device === "gamepad" || device === "touch" ? [] : [["Hold F", "charge"]],
    aimed: [
      [use, "aim"],
      [act, "cast"],
    ],
  };
  return [...(weapon ? byWeapon[weapon] : []), ...others];
}

function controlsTable(): HTMLElement {
  const headings = ["", "Mouse and keyboard", "Gamepad", "Touch"].map((text) => html("th", { scope: "col" }, text));
  const rows = ALL_CONTROLS.map(([effect, ...keys]) =>
    html("tr", {}, html("th", { scope: "row" }, effect), ...keys.map((text) => html("td", {}, text))),
  );
  return html("table", {}, html("tr", {}, ...headings), ...rows);
}

/** The line under the canvas that says how to play the item in hand with the device in use. */
export function createHints(): { element: HTMLElement; show(now: [Device, Hud["weapon"]]): void } {
  const list = html("ul");
  const more = button(
    { label: "All controls", icon: "help", compact: true },
    () => {
      showDialog(element, "Controls", controlsTable());
    },
    "quiet",
  );
  const element = html("div", { class: "hints" }, list, more);
  const show = whenChanged(([device, weapon]: [Device, Hud["weapon"]]) => {
    const items = hintsFor(device, weapon).map(([keys, effect]) => html("li", {}, html("kbd", {}, keys), ` ${effect}`));
    list.replaceChildren(...items);
  });
  return { element, show };
}
