import { describe, expect, test } from "vitest";
import { conformanceCases } from "../support/conformance.ts";
import { findGame } from "../support/tools.ts";
import { play } from "../support/worlds.ts";

const game = findGame("the conformance cases on the game's scripts");

describe.skipIf(!game)("on the game's scripts", () => {
  for (const { name, source, mods, expected } of ["core", "aiming", "controller"].flatMap(conformanceCases)) {
    test.each(["game", "dstlab"] as const)(`${name} with the components of %s`, async (components) => {
      expect(await play(source, { mods, game, components })).toBe(expected);
    });
  }

  for (const { name, source, mods, expected } of conformanceCases("network")) {
    test.each([{ role: "host" }, { role: "client" }, { role: "client", lag: 3 }] as const)(
      `${name} %j`,
      async (options) => {
        expect(await play(source, { mods, game, ...options })).toBe(expected);
      },
    );
  }
});
