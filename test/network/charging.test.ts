import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { root } from "../support/command.ts";
import { testWorld } from "../support/worlds.ts";

const mods = [join(root, "mods/charged-bow")];
const TICKS = "components.aoecharging.GetChargeTicks";

async function armed(lag: number, predicts: boolean) {
  const world = await testWorld({ mods, role: "client", lag, strict: true });
  world.run(`ThePlayer:EnableMovementPrediction(${predicts}) sim.equip("charged_bow") sim.step(30)`);
  const [bow] = world.entities({ prefab: "charged_bow" });
  return { world, bow, serverBow: world.server.counterpart(bow) };
}

const reticules = (side) => side.entities().flatMap(({ prefab }) => (prefab?.startsWith("reticule") ? prefab : []));

describe.each([
  [0, true],
  [0, false],
  [4, true],
  [4, false],
])("a client with lag %i and prediction %s", (lag, predicts) => {
  test("counts each tick itself between the server's syncs, which come every 15", async () => {
    const { world, bow, serverBow } = await armed(lag, predicts);
    world.press("CONTROL_SECONDARY");
    world.step(25);
    const synced = [];
    bow.on("chargeticksdirty", () => synced.push(bow.call(TICKS)));
    for (let tick = 0; tick < 45; tick++) {
      world.step();
      expect(Math.abs(serverBow.call(TICKS) - lag - bow.call(TICKS))).toBeLessThanOrEqual(1);
    }
    expect(synced).toHaveLength(3);
    for (const count of synced) expect(count % 15).toBe(0);
  });

  test("has the reticule and the ping to itself, and its aim reaches the server", async () => {
    const { world } = await armed(lag, predicts);
    const other = world.addClient();
    world.press("CONTROL_SECONDARY");
    world.step(25);
    world.mouse(0, 7);
    world.step(lag + 5);
    expect([world, world.server, other].map(reticules)).toEqual([["reticulecharging"], [], []]);
    expect(world.server.player.rotation).toBeCloseTo(-90);
    world.release("CONTROL_SECONDARY");
    world.step();
    expect([world, world.server, other].map(reticules)).toEqual([["reticulelongping"], [], []]);
    world.step(2 * lag + 8);
    expect([world, world.server, other].map((side) => side.entities({ prefab: "charged_arrow_shot" }).length)).toEqual([
      1, 1, 1,
    ]);
  });

  test("cannot enable, set or fire the charge", async () => {
    const { world, bow, serverBow } = await armed(lag, predicts);
    bow.call("components.aoecharging.SetEnabled", false);
    bow.call("components.aoecharging.ReleaseChargedAttack", world.player, 30);
    world.step(lag + 3);
    expect([bow, serverBow].map((it) => it.call("components.aoecharging.IsEnabled"))).toEqual([true, true]);
    expect(world.server.entities({ prefab: "charged_arrow_shot" })).toEqual([]);
  });
});

test("a client that leaves in mid-charge leaves no charge behind", async () => {
  const world = await testWorld({ mods, role: "client", strict: true });
  const other = world.addClient();
  other.sim("equip", "charged_bow");
  world.step(20);
  other.press("CONTROL_SECONDARY");
  world.step(30);
  const [bow] = world.server.entities({ prefab: "charged_bow" });
  expect(bow.call(TICKS)).toBeGreaterThan(10);
  other.leave();
  world.step(100);
  expect([bow.valid, world.entities({ tag: "player" }).length, world.findings]).toEqual([false, 1, []]);
});
