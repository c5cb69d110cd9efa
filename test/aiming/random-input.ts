import fc from "fast-check";

const tenths = (most: number) => fc.integer({ min: -most * 10, max: most * 10 }).map((n) => n / 10);
const directions = (prefix: string) => ["UP", "DOWN", "LEFT", "RIGHT"].map((side) => `CONTROL_${prefix}_${side}`);

const AIMING = ["CONTROL_SECONDARY", "CONTROL_CONTROLLER_ALTACTION"];
const OTHER_BUTTONS = ["CONTROL_PRIMARY", "CONTROL_CONTROLLER_ACTION", "CONTROL_ACTION", "CONTROL_ATTACK"];
const STICKS = [...directions("MOVE"), ...directions("INVENTORY")];

const button = (controls: string[]) =>
  fc
    .tuple(fc.constantFrom("press", "press", "release"), fc.constantFrom(...controls))
    .map(([act, it]) => `sim.${act}(${it})`);

/** A line of a scenario: one thing that a player does. */
export const playerInput = fc.oneof(
  { weight: 4, arbitrary: button(AIMING) },
  { weight: 2, arbitrary: fc.constantFrom(...AIMING).map((control) => `sim.release(${control})`) },
  {
    weight: 2,
    arbitrary: fc.constantFrom(...OTHER_BUTTONS).map((it) => `sim.press(${it}) sim.step() sim.release(${it})`),
  },
  { weight: 4, arbitrary: fc.tuple(tenths(12), tenths(12)).map(([x, z]) => `sim.mouse(${x}, ${z})`) },
  {
    weight: 4,
    arbitrary: fc
      .tuple(fc.constantFrom(...STICKS), fc.constantFrom(0, 0, 0.2, 0.3, 0.45, 0.5, 0.8, 1))
      .map(([control, tilt]) => `sim.analog(${control}, ${tilt})`),
  },
  { weight: 1, arbitrary: fc.boolean().map((attached) => `sim.controller(${attached})`) },
  { weight: 1, arbitrary: fc.constantFrom(true, false, false).map((over) => `sim.overhud(${over})`) },
);

/** Lets go of all that `playerInput` can hold. */
export const HANDS_OFF = [
  ...AIMING.map((control) => `sim.release(${control})`),
  ...STICKS.map((control) => `sim.analog(${control}, 0)`),
  "sim.overhud(false) sim.controller(false)",
].join("\n");

/** Between half of `length` and `length` lines, with up to 25 ticks after each. */
export function scriptOf(line: fc.Arbitrary<string>, length: number) {
  const ticks = fc.oneof(fc.nat({ max: 3 }), fc.nat({ max: 25 }));
  return fc.array(
    fc.tuple(line, ticks).map(([act, wait]) => `${act} sim.step(${wait})`),
    { minLength: Math.floor(length / 2), maxLength: length, size: "max" },
  );
}
