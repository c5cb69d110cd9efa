import { createWorld, type World, type WorldOptions } from "dstlab";
import { type Benchmark, median, timed } from "./benchmark.ts";

const SPINNER = `Prefab("spinner", function()
  local inst = CreateEntity()
  inst.entity:AddTransform()
  inst.entity:AddNetwork()
  inst.count = net_ushortint(inst.GUID, "spinner.count", "countdirty")
  inst.entity:SetPristine()
  return inst
end)`;

/** Spawns entities, and has the first of them move and change a net variable on every tick. */
const CROWD = `local total, changing = ...
  local crowd = {}
  for i = 1, total do crowd[i] = SpawnPrefab("spinner") end
  TheWorld:DoPeriodicTask(0, function()
    local count = GetTick() % 1000
    for i = 1, changing do
      crowd[i].count:set(count)
      crowd[i].Transform:SetPosition(i % 100, 0, count / 100)
    end
  end)`;

async function archer(options: WorldOptions) {
  const world = await createWorld({ mods: ["mods/charged-bow"], ...options });
  world.sim("equip", "charged_bow");
  world.step(20);
  return world;
}

/** Ticks a second over one shot: 80 with the button held, and 20 for the ping and the arrow. */
async function shotRate(world: World) {
  const milliseconds = await timed(1, () => {
    world.press("CONTROL_SECONDARY");
    world.step(80);
    if (world.server.player.state !== "slingshot_charge") throw new Error("The player is not charging.");
    world.release("CONTROL_SECONDARY");
    world.step(20);
  });
  return 100_000 / milliseconds;
}

async function crowd(total: number, changing: number) {
  const world = await createWorld({ role: "client" });
  for (const side of [world, world.server]) side.prefab(`return ${SPINNER}`);
  world.server.eval(CROWD, total, changing);
  world.step(30);
  if (world.entities({ prefab: "spinner" }).length !== total) throw new Error("The crowd did not reach the client.");
  return world;
}

/** The median of each measure. They take turns, so that a busy machine slows all alike. */
async function sideBySide(rounds: number, measures: (() => Promise<number>)[]) {
  const samples = measures.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, measure] of measures.entries()) samples[i].push(await measure());
  }
  return samples.map(median);
}

export default [
  {
    name: "A server with one client",
    async run() {
      const worlds = [await archer({ role: "host" }), await archer({ role: "client" })];
      const [host, pair] = await sideBySide(
        150,
        worlds.map((world) => () => shotRate(world)),
      );
      const baseline = { name: "a host", value: host };
      return [{ name: "ticks while shooting", value: pair, unit: "a second", atLeast: host / 3, baseline }];
    },
  },
  {
    name: "Replication",
    async run() {
      const worlds = [await crowd(100, 100), await crowd(1000, 1000), await crowd(1000, 100)];
      const microseconds = (world: World) => async () => (await timed(1, () => world.step(10))) * 100;
      const [hundred, thousand, mostlyStill] = await sideBySide(41, worlds.map(microseconds));
      const baseline = { name: "100 that all change", value: hundred };
      return [
        {
          name: "a tick with 1,000 entities that all change",
          value: thousand,
          unit: "µs",
          atMost: 13 * hundred,
          baseline,
        },
        {
          name: "a tick with 1,000 entities of which 100 change",
          value: mostlyStill,
          unit: "µs",
          atMost: 1.3 * hundred,
          baseline,
        },
      ];
    },
  },
] satisfies Benchmark[];
