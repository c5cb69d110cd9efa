import { createWorld } from "dstlab";
import { type Benchmark, timed } from "./benchmark.ts";

/** Puts entities with a body and a finished animation on a square grid, 4 units apart. */
const FIELD = `local count = ...
  local side = math.ceil(math.sqrt(count))
  for i = 0, count - 1 do
    local inst = CreateEntity()
    inst.entity:AddTransform():SetPosition(i % side * 4, 0, math.floor(i / side) * 4)
    inst.entity:AddAnimState():PlayAnimation("idle")
    inst.entity:AddPhysics()
  end`;

const SEARCHES = "for i = 1, 1000 do TheSim:FindEntities(18, 0, 18, 10, nil, { 'INLIMBO' }) end";

/** Microseconds for a tick and for a search. */
async function costsAmong(entities: number) {
  const world = await createWorld();
  world.eval(FIELD, entities);
  world.step(5000);
  const costs = { tick: await timed(21, () => world.step(1000)), search: await timed(41, () => world.eval(SEARCHES)) };
  world.dispose();
  return costs;
}

export default [
  {
    name: "Idle entities",
    async run() {
      await costsAmong(100);
      const [few, many] = [await costsAmong(100), await costsAmong(20_000)];
      const figure = (name: string, cost: "tick" | "search") => ({
        name: `${name} among 20,000`,
        value: many[cost],
        unit: "µs",
        atMost: 2 * few[cost],
        baseline: { name: "among 100", value: few[cost] },
      });
      return [figure("a tick", "tick"), figure("FindEntities", "search")];
    },
  },
] satisfies Benchmark[];
