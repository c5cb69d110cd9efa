import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { dstlab, root } from "../support/command.ts";
import { findGame } from "../support/tools.ts";
import { play } from "../support/worlds.ts";

const game = findGame("the example mods on the game's scripts");

/** What each scenario prints. A line that depends on the lag is a pattern. */
const EXAMPLES: Record<string, (string | RegExp)[]> = {};

describe.each(Object.entries(EXAMPLES))("%s", (name, lines) => {
  const mod = join(root, "mods", name);
  const expected = lines.map((line) => (typeof line === "string" ? line : expect.stringMatching(line)));
  const printed = async (options: object) =>
    (await play(readFileSync(join(mod, "scenario.lua")), { mods: [mod], strict: true, ...options }))
      .trimEnd()
      .split("\n");

  test.each([{ role: "host" }, { role: "client" }, { role: "client", lag: 3 }])("plays with %o", async (options) => {
    expect(await printed(options)).toEqual(expected);
  });

  test.runIf(game)("plays on the game's scripts", { timeout: 120_000 }, async () => {
    expect(await printed({ game })).toEqual(expected);
  });

  test("passes its specs as host and as client", () => {
    const { status, stdout } = dstlab(["test", mod, "--role", "both", "--strict", "--json"]);
    expect(JSON.parse(stdout)).toMatchObject({ failed: 0 });
    expect(JSON.parse(stdout).passed).toBeGreaterThan(5);
    expect(status).toBe(0);
  });

  test("is clean under check", () => {
    const { status, stdout } = dstlab(["check", mod, "--strict", "--json"]);
    expect(JSON.parse(stdout).findings).toEqual([]);
    expect(status).toBe(0);
  });
});
