import { join } from "node:path";
import { expect, test } from "vitest";
import { generateApiFiles } from "../src/build/api/index.ts";
import { parametersOf } from "../src/build/api/parameters.ts";
import { createVm, toLuaString } from "../src/vm/index.ts";
import { root } from "./support/command.ts";

const files = generateApiFiles();
const annotations = files["lua/init/types/dstlab.lua"];

test.each(Object.keys(files))("%s is up to date (npm run api rewrites it)", async (path) => {
  await expect(files[path]).toMatchFileSnapshot(join(root, path));
});

test("the annotations are Lua, and have the engine's, the script layer's and the specs' functions", () => {
  expect(() => createVm().load(toLuaString(annotations), "@dstlab.lua")).not.toThrow();
  for (const name of ["Transform:SetPosition(x, y, z)", "sim.stepuntil(", "AddPrefabPostInit(", "describe("]) {
    expect(annotations).toContain(`function ${name}`);
  }
  expect(annotations).toMatch(/@class component\.aoecharging\n[^]*?function class:SetChargeTicks\(ticks, \.\.\.\)/);
});

test.each([
  ["(self, { a, b }, c = f(1, 2), ...rest) => g(1)", "self arg2 c ..."],
  ["Method(_inst, end) { return (1, 2); }", "inst end_"],
  ["x => f(y)", "x"],
  ["() => f(y)", ""],
])("the parameters of %s", (source, names) => {
  expect(
    parametersOf(source)
      .map(({ name }) => name)
      .join(" "),
  ).toBe(names);
});
