import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as commands from "../../src/web/input/commands.ts";
import { DEFAULT_SETTINGS } from "../../src/web/project/project.ts";
import { Session } from "../../src/web/worker/session.ts";
import { dstlab, tempFolder } from "../support/command.ts";
import { fixture, sling } from "./mods.ts";

function record(settings = {}, mod = sling()) {
  const session = new Session();
  expect(session.open({ mods: [mod], settings: { ...DEFAULT_SETTINGS, ...settings } }, true).fatal).toBeUndefined();
  // Inspecting on every turn shows that looking at a world does not change it.
  const play = (ticks: number, ...sent: string[]) =>
    session.advance({ commands: sent, ticks, inspect: { side: "local", id: undefined } });
  const shoot = () => {
    play(30, commands.moveMouse({ x: 0, z: 7 }), commands.setControl("SECONDARY", true));
    return play(30, commands.setControl("SECONDARY", false));
  };
  return { session, play, shoot };
}

/** Runs the command that a recording's heading gives. */
function replay(scenario = "", mod = sling()) {
  const files = Object.entries(mod.files).map(([path, text]) => [join(mod.name, path), text]);
  const cwd = tempFolder({ ...Object.fromEntries(files), "recording.lua": scenario });
  const [, ...args] = /^-- {3}(dstlab .*)$/m.exec(scenario)?.[1].split(" ") ?? [];
  return dstlab([...args, "--quiet"], { cwd });
}

test("a format 1 recording replays", () => {
  const { status, stdout } = dstlab(["run", fixture("sling"), "--script", fixture("recording-1.lua"), "--quiet"]);
  expect(stdout).toContain("target 3: hits 1, damage 25.0");
  expect(status).toBe(0);
});

test.each([{}, { role: "client", lag: 4, seed: 9, config: { power: 2 } }])(
  "random play replays, with %j",
  (settings) => {
    const { session, play, shoot } = record(settings);
    shoot();
    const place = fc.double({ min: -9, max: 9, noNaN: true });
    const control = fc.constantFrom("SECONDARY", "PRIMARY", "MOVE_UP", "MOVE_LEFT", "ATTACK", "ROTATE_LEFT");
    const input = fc.oneof(
      fc.record({ x: place, z: place }).map(commands.moveMouse),
      fc.tuple(control, fc.boolean()).map(([name, down]) => commands.setControl(name, down)),
      fc.boolean().map(commands.useGamepad),
      fc.constantFrom(1, 2, "hands").map(commands.useSlot),
    );
    for (const [ticks, command] of fc.sample(fc.tuple(fc.nat(12), input), { seed: 3, numRuns: 150 })) {
      expect(play(ticks, command).fatal).toBeUndefined();
    }
    session.evaluate("Jump = math.random(5)", "server");
    session.evaluate("AllPlayers[1].Transform:SetPosition(Jump, 0, 0) error('a slip')", "server");
    play(5);
    const [result] = session.evaluate("sandbox.result()", "local").values as string[];
    expect(result).toMatch(/target 3: hits [1-9]/);
    expect(replay(session.finishRecording())).toMatchObject({ status: 0, stdout: `${result}\n` });
  },
);

test("a replay fails when the mod has changed the result", () => {
  const { session, shoot } = record();
  shoot();
  const stronger = sling({ "modmain.lua": `${sling().files["modmain.lua"]}TUNING.SLING_POWER = 3` });
  const { status, stdout, stderr } = replay(session.finishRecording(), stronger);
  expect(stdout).toContain("damage 75.0");
  expect(stderr).toContain("the replay differs from the recording");
  expect(status).toBe(1);
});

test("a mod's own stage is part of the recording", () => {
  const { session, shoot } = record({}, sling({ "sandbox.lua": 'sandbox.target(0, 6)\nsandbox.add("sling")' }));
  shoot();
  expect(replay(session.finishRecording()).stdout).toMatch(/\ntarget 1: hits 1, damage 25.0\n$/);
});

test("a play that ended in an error replays to it", () => {
  const broken = sling({ "modmain.lua": `${sling().files["modmain.lua"]}TUNING.SLING_POWER = nil` });
  const { session, shoot } = record({}, broken);
  expect(shoot().fatal).toMatchObject({ file: "scripts/prefabs/sling.lua", line: 7 });
  const { status, stderr } = replay(session.finishRecording(), broken);
  expect(stderr).toContain("scripts/prefabs/sling.lua:7");
  expect(status).toBe(1);
});

test("any text survives being quoted for Lua", () => {
  const { session } = record();
  const property = fc.property(fc.string({ unit: "binary" }), fc.string({ unit: "binary-ascii" }), (wide, ascii) => {
    expect(session.evaluate(commands.quote(wide + ascii), "local").values).toEqual([wide + ascii]);
  });
  fc.assert(property, { seed: 1 });
});
