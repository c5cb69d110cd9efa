import { createWorld } from "dstlab";
import { type Benchmark, median, timed } from "./benchmark.ts";

const NEARBY = 10;
const TOTAL = 1000;
const TICKS = 500;

/** The first `near` creatures stand round the player, and the rest on a grid that starts 20 units away. */
const CROWD = `
  local near, total = ...
  for i = 1, total do
    local inst = CreateEntity()
    inst.entity:AddTransform()
    for _, component in ipairs({ "inspectable", "health", "combat" }) do inst:AddComponent(component) end
    if i <= near then
      inst.Transform:SetPosition(4 * math.cos(i), 0, 4 * math.sin(i))
    else
      inst.Transform:SetPosition(20 + i % 32 * 3, 0, math.floor(i / 32) * 3 - 48)
    end
  end`;

async function crowd(near: number, total: number) {
  const world = await createWorld();
  world.eval(CROWD, near, total);
  world.controller(true);
  world.step(4 * TICKS);
  if (!world.player.get("components.playercontroller.controller_attack_target")) throw new Error("There is no target.");
  return world;
}

export default [
  {
    name: "Gamepad targeting",
    async run() {
      const worlds = [await crowd(NEARBY, NEARBY), await crowd(NEARBY, TOTAL)];
      const rounds: number[][] = [[], []];
      for (let round = 0; round < 15; round++) {
        for (const [at, world] of worlds.entries()) rounds[at]?.push(await timed(1, () => world.step(TICKS)));
      }
      const [few = 0, many = 0] = rounds.map((milliseconds) => (median(milliseconds) * 1000) / TICKS);
      return [
        {
          name: `a tick among ${TOTAL.toLocaleString("en")} creatures, ${NEARBY} of them near`,
          value: many,
          unit: "µs",
          atMost: 1.3 * few,
          baseline: { name: `those ${NEARBY} alone`, value: few },
        },
      ];
    },
  },
] satisfies Benchmark[];
