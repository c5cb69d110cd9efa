import { createWorld, type WorldOptions } from "dstlab";
import { onTestFinished } from "vitest";

export const MODINFO = `name = "Test" author = "" description = "" version = "1" api_version = 10
dst_compatible = true all_clients_require_mod = true\n`;

/** A mod in memory, with a plain modinfo.lua unless `files` has its own. */
export function modOf(files: Record<string, string | Uint8Array>, name = "test-mod") {
  return { name, files: { "modinfo.lua": MODINFO, ...files } };
}

/** A world that ends with the test. */
export async function testWorld(options: WorldOptions = {}) {
  const world = await createWorld(options);
  onTestFinished(() => world.dispose());
  return world;
}

/** What a scenario prints in a fresh world, as `dstlab run --quiet` would show it. */
export async function play(scenario: string | Uint8Array, options: WorldOptions = {}) {
  const world = await createWorld(options);
  world.run(scenario);
  world.dispose();
  return world.output.map((line) => `${line}\n`).join("");
}
