import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { findTool } from "../support/tools.ts";
import { type Benchmark, cli, execute, root, timed } from "./benchmark.ts";

const game = process.env.DSTLAB_TEST_GAME;
/** The folder of any busted suite, such as a checkout of dstmodders/mod-sdk. */
const suite = process.env.DSTLAB_BENCH_SUITE;
const busted = findTool("the comparison with busted", "busted");

/** Each test equips the bow, charges it for a second and looks at the result. */
const worldSpec = (count: number) => `
for index = 1, ${count} do
    it("charges " .. index, function()
        local bow = sim.equip("charged_bow")
        sim.press(CONTROL_SECONDARY)
        sim.step(30)
        assert.is_true(bow.components.aoecharging:GetChargeTicks() > 0)
    end)
end`;

const mockedSpec = `
for index = 1, 2000 do
    describe("case " .. index, function()
        local object
        before_each(function() object = mock({ Add = function(_, a, b) return { sum = a + b } end }) end)
        it("adds", function()
            assert.same({ sum = index + 1 }, object:Add(index, 1))
            assert.spy(object.Add).was_called_with(match.is_ref(object), index, 1)
        end)
    end)
end`;

/** Gives `body` a copy of the bow with one more spec file, and the path of that file. */
async function withSpec<Result>(source: string, body: (file: string) => Promise<Result>) {
  const folder = mkdtempSync(join(tmpdir(), "dstlab-"));
  try {
    cpSync(join(root, "mods/charged-bow"), folder, { recursive: true });
    writeFileSync(join(folder, "bench_spec.lua"), source);
    return await body(join(folder, "bench_spec.lua"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const timeTests = (runs: number, ...args: string[]) =>
  timed(runs, () => execute(process.execPath, [cli, "test", ...args]));
const timeWorlds = (runs: number, count: number, ...args: string[]) =>
  withSpec(worldSpec(count), (file) => timeTests(runs, file, ...args));

export default [
  {
    name: "specs",
    async run() {
      const baseline = { name: "1 spec", value: await timeWorlds(3, 1) };
      const value = await timeWorlds(3, 200);
      return [{ name: "200 specs, each in a fresh world, on one thread", value, unit: "ms", atMost: 4000, baseline }];
    },
  },
  {
    name: "specs beside busted",
    skip: busted ? undefined : "busted is not installed",
    run: () =>
      withSpec(mockedSpec, async (file) => {
        const baseline = { name: "busted", value: await timed(3, () => execute(busted, [file])) };
        return [
          { name: "2,000 specs with mocks, --bare", value: await timeTests(3, file, "--bare"), unit: "ms", baseline },
        ];
      }),
  },
  {
    name: "another project's specs beside busted",
    skip: busted && suite ? undefined : "it needs busted and DSTLAB_BENCH_SUITE",
    async run() {
      const baseline = { name: "busted", value: await timed(3, () => execute(busted, ["-C", suite, "--no-coverage"])) };
      return [{ name: `${basename(suite)}, --bare`, value: await timeTests(3, suite, "--bare"), unit: "ms", baseline }];
    },
  },
  {
    name: "specs on the game's scripts",
    skip: game ? undefined : "DSTLAB_GAME is not set",
    async run() {
      await timeWorlds(1, 1, "--game", game);
      const [one, many] = [await timeWorlds(1, 1, "--game", game), await timeWorlds(1, 21, "--game", game)];
      return [
        {
          name: "each further spec",
          value: (many - one) / 20,
          unit: "ms",
          baseline: { name: "the first", value: one },
        },
      ];
    },
  },
] satisfies Benchmark[];
