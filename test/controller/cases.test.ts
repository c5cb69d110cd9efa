import { describe, expect, test } from "vitest";
import { findGame } from "../support/tools.ts";
import { CASES } from "./cases/index.ts";
import { EVERY_PART, perform, stage } from "./stage.ts";

const game = findGame("the controller's cases on the game's own controller");
const layers = [{ layer: "built in", options: {} }, ...(game ? [{ layer: "the game", options: { game } }] : [])];

describe.each(layers)("$layer", ({ options }) => {
  for (const [feature, cases] of Object.entries(CASES)) {
    for (const { name, as = EVERY_PART, lua, notOnGame } of cases) {
      if (notOnGame && "game" in options) continue;
      test.each(as)(`${feature}: ${name} (%s)`, async (part) => {
        using world = await stage(part, options);
        expect(() => perform(world, lua)).not.toThrow();
      });
    }
  }
});
