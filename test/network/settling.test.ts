import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createWorld, type EntityHandle, type World, type WorldSide } from "dstlab";
import fc from "fast-check";
import { expect, test } from "vitest";
import { HANDS_OFF, playerInput, scriptOf } from "../aiming/random-input.ts";
import { root } from "../support/command.ts";
import { modOf } from "../support/worlds.ts";

const seed = Number(process.env.DSTLAB_TEST_SEED ?? 3);
const numRuns = Number(process.env.DSTLAB_TEST_RUNS ?? 25);
const mods = [
  modOf({ "modmain.lua": readFileSync(join(import.meta.dirname, "witness.lua")) }, "witness"),
  ...["charged-bow", "area-staff", "buster", "block-gun"].map((name) => join(root, "mods", name)),
];

const weapon = fc.constantFrom("charged_bow", "charged_bow", "area_staff", "buster", "block_gun");
const lag = fc.nat({ max: 12 });

const onServer = (code: string) =>
  `sim.server(function(player) local bag = player.components.inventory local held = bag:GetEquippedItem("hands") ${code} end)`;
const wield = (prefab: string) => onServer(`bag:Equip(SpawnPrefab("${prefab}"))`);

const serverEvent = fc.oneof(
  weapon.map(wield),
  fc
    .constantFrom(
      "if held then bag:DropItem(held) end",
      "if held then held:Remove() end",
      `if held then bag:GiveItem(bag:Unequip("hands")) end`,
      "local it = held and (held.components.aoecharging or held.components.aoetargeting) if it then it:SetEnabled(not it:IsEnabled()) end",
      "player.Physics:Teleport(3, 0, -3)",
      "player.components.health:DoDelta(-1)",
      `player:AddOrRemoveTag("marked", not player:HasTag("marked"))`,
    )
    .map(onServer),
);
const line = fc.oneof({ weight: 5, arbitrary: playerInput }, { weight: 1, arbitrary: serverEvent });

/** Aiming at a point goes on until it is cancelled, and an arrow's flight and a cooldown take their time. */
const SETTLE = `${HANDS_OFF} sim.step(60) ThePlayer.components.playercontroller:CancelAOETargeting() sim.step(200)`;

/** What lies in a closed container, and the classified entities of what the player does not carry, stay on the server. */
const IS_OUT_OF_SIGHT = `local inst, player = ...
  while inst ~= player and inst.entity:GetParent() do
    inst = inst.entity:GetParent()
    if inst.components.container and not inst.components.container:IsOpenedBy(player) then return true end
  end
  return inst ~= player and (...):HasTag("CLASSIFIED")`;

function describe(side: WorldSide, entity: EntityHandle) {
  const { x, y, z } = entity.position ?? { x: 0, y: 0, z: 0 };
  return {
    prefab: entity.prefab,
    tags: entity.tags.toSorted(),
    // A classified entity has a Transform only on the server.
    position: entity.hasTag("CLASSIFIED") ? undefined : [x, y, z].map((part) => Math.round(part * 1000) + 0),
    variables: side.eval("return NetVariablesOf(...)", entity),
  };
}

function expectAgreement({ server }: World, client: WorldSide) {
  const networked = (side: WorldSide) => side.entities().filter((entity) => entity.get("Network") !== undefined);
  for (const copy of networked(client)) expect(server.counterpart(copy)?.valid).toBe(true);
  for (const original of networked(server)) {
    const copy = client.counterpart(original);
    if (!copy && server.eval(IS_OUT_OF_SIGHT, original, server.player)) continue;
    const expected = describe(server, original);
    // As in the game, such a charge sends no count, so the client keeps what it counted for itself.
    if (original.get("uncounted")) Object.assign(expected.variables, { "aoecharging.chargeticks": expect.any(Number) });
    expect(copy && describe(client, copy)).toEqual(expected);
  }
  for (const side of [server, client]) {
    expect(side.entities().flatMap(({ prefab }) => (prefab?.startsWith("reticule") ? prefab : []))).toEqual([]);
  }
}

test("after random input under random lag, both sides agree and no reticule is left", {
  timeout: 600_000,
}, async () => {
  const leg = fc.record({ lag, lines: scriptOf(line, 15) });
  const run = fc.record({ weapon, predicts: fc.boolean(), legs: fc.array(leg, { minLength: 1, maxLength: 3 }) });
  const states = new Set<string | undefined>();
  await fc.assert(
    fc.asyncProperty(run, async ({ weapon, predicts, legs }) => {
      const world = await createWorld({ mods, role: "client", strict: true });
      try {
        world.server.player.on("newstate", () => states.add(world.server.player.state));
        world.run(`ThePlayer:EnableMovementPrediction(${predicts}) ${wield(weapon)} sim.step(20)`);
        for (const { lag, lines } of legs) {
          world.lag = lag;
          world.run(lines.join("\n"));
        }
        world.run(SETTLE);
        expectAgreement(world, world);
        expect(world.server.player.state).toBe("idle");
        expect(world.findings).toEqual([]);
      } finally {
        world.dispose();
      }
    }),
    { seed, numRuns, endOnFailure: true },
  );
  expect([...states]).toEqual(expect.arrayContaining(["run", "slingshot_charge", "slingshot_special2"]));
});
