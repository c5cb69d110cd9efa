import { expect, type TestAPI, test } from "vitest";
import { printable } from "../diagnostics/index.ts";
import { compareEntities, matchers, type WorldMatchers } from "../testing/vitest/matchers.ts";
import { openWorld, type SimulationOptions, simulationOf, type World } from "../world/index.ts";
import { loadOptions, type WorldOptions } from "./world-options.ts";

export type { WorldMatchers };

declare module "vitest" {
  // oxlint-disable-next-line typescript/no-explicit-any -- merging needs the type parameter exactly as vitest declares it
  interface Matchers<T = any> extends WorldMatchers {}
}

const MOST_LOG_LINES = 20;

expect.extend(matchers);
expect.addEqualityTesters([compareEntities]);

/** vitest's `test` with the fixture `world`: for each test that names it, a fresh world with these options. */
export function worldTest(options: WorldOptions = {}): TestAPI<{ world: World }> {
  let loaded: Promise<SimulationOptions> | undefined;
  return test.extend<{ world: World }>({
    world: async ({ onTestFailed }, use) => {
      loaded ??= loadOptions(options);
      const world = openWorld(await loaded);
      const simulation = simulationOf(world);
      onTestFailed(({ task }) => {
        const [error] = task.result?.errors ?? [];
        if (error) error.message += `\n${describeEnd(simulation.ticks, world)}`;
      });
      await use(world);
      world.dispose();
    },
  });
}

function describeEnd(ticks: number, { log }: World): string {
  const lines = log
    .slice(-MOST_LOG_LINES)
    .map(({ tick, role, text }) => `\n  tick ${tick} [${role}] ${printable(text)}`);
  return `The world was at tick ${ticks}.${lines.length > 0 ? ` Its log ends:${lines.join("")}` : ""}`;
}
