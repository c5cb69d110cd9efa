import { describe, expect, test } from "vitest";
import { CASES } from "./cases/index.ts";
import { EVERY_PART, perform, stage } from "./stage.ts";

describe.each(Object.entries(CASES))("%s", (_feature, cases) => {
  for (const { name, as = EVERY_PART, lua } of cases) {
    test.each(as)(`${name} (%s)`, async (part) => {
      using world = await stage(part);
      expect(() => perform(world, lua)).not.toThrow();
    });
  }
});
