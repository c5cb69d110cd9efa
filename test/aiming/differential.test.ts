import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { findGame } from "../support/tools.ts";
import { testWorld } from "../support/worlds.ts";
import { HANDS_OFF, playerInput, scriptOf } from "./random-input.ts";

const game = findGame("the differential test of the aiming components");
const seed = Number(process.env.DSTLAB_TEST_SEED ?? 714014);
const ITEMS = ["trace_bow", "trace_bow", "trace_staff", "trace_wand", "trace_torch"];
const ROUNDS = 20;

const interference = fc.oneof(
  fc
    .tuple(fc.constantFrom("aoecharging", "aoetargeting"), fc.constantFrom(true, true, false))
    .map(([component, enabled]) => `Trace.call("${component}", "SetEnabled", ${enabled})`),
  fc.nat({ max: 60 }).map((ticks) => `Trace.call("aoecharging", "SetChargeTicks", ${ticks})`),
  fc.constant(`Trace.call("reticule", "Blip")`),
  fc.nat({ max: 7 }).map((eighths) => `TheCamera:SetHeadingTarget(${eighths * 45})`),
);
const line = fc.oneof({ weight: 6, arbitrary: playerInput }, { weight: 1, arbitrary: interference });
const rounds = fc.sample(scriptOf(line, 50), { seed, numRuns: ROUNDS }).map((lines, round) => {
  const gamepad = round % 2 === 1;
  const button = gamepad ? "CONTROL_CONTROLLER_ALTACTION" : "CONTROL_SECONDARY";
  const start = `Trace.wield("${ITEMS[round % ITEMS.length]}") sim.controller(${gamepad}) sim.step(20) sim.press(${button})`;
  return [start, ...lines, HANDS_OFF, "sim.step(20)"].join("\n");
});

async function traceOf(components: "game" | "dstlab") {
  const world = await testWorld({ game, components });
  world.run(readFileSync(join(import.meta.dirname, "tracer.lua")));
  for (const round of rounds) world.run(round);
  // Lua functions have a source in the game's scripts, and ours have none.
  const what = world.eval(`return debug.getinfo(require("components/aoecharging")._ctor, "S").what`);
  return { trace: world.output, what };
}

test.runIf(game)(
  "random input gives the same trace with our components as with the game's",
  { timeout: 600_000 },
  async () => {
    const [theirs, ours] = [await traceOf("game"), await traceOf("dstlab")];
    expect([theirs.what, ours.what]).toEqual(["Lua", "C"]);
    for (const reached of [
      "shot(",
      "spell(",
      "UpdateTwinStickMode1",
      "UpdateTwinStickMode2",
      "reticulelongping",
      "Blip",
    ]) {
      expect(
        theirs.trace.some((tick) => tick.includes(reached)),
        `the input never led to ${reached}`,
      ).toBe(true);
    }
    const parting = theirs.trace.findIndex((tick, i) => tick !== ours.trace[i]);
    expect(ours.trace[parting], `seed ${seed}, tick ${parting}, after\n${theirs.trace[parting - 1]}`).toBe(
      theirs.trace[parting],
    );
    expect(ours.trace.length).toBe(theirs.trace.length);
  },
);
