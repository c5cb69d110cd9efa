import { describe, expect, test } from "vitest";
import { modOf, play, testWorld } from "../support/worlds.ts";
import { gadgetMod } from "./weapon-mod.ts";

const CHARGING = `local charging = inst:AddComponent("aoecharging")
  charging.reticuleprefab = "reticulecharging"`;
const SHOOT_TWICE = `sim.equip("gadget") sim.step(20)
  for _ = 1, 2 do sim.hold(CONTROL_SECONDARY, 40) sim.step(40) end`;
const TAP = `sim.equip("gadget") sim.step(20) sim.hold(CONTROL_SECONDARY, 12) sim.step(40)`;

describe("what works here and not in the game is one warning, at the mod's line", () => {
  test.each([
    {
      name: "a ping of its own",
      common: `${CHARGING}\ncharging.pingprefab = "reticulelineping"`,
      scenario: `${TAP} ${TAP}`,
      line: "pingprefab",
      words: /reticulelongping.*gadget.*reticulelineping/,
    },
    {
      name: "a charged weapon without a container",
      common: CHARGING,
      server: "charging:SetOnChargedAttackFn(function() end)",
      scenario: SHOOT_TWICE,
      line: "SetOnChargedAttackFn",
      words: /gadget has no container/,
    },
    {
      name: "a targetfn that returns coordinates",
      common: `inst:AddComponent("reticule")\ninst.components.reticule.targetfn = function() return 1, 0, 2 end`,
      scenario: `SpawnPrefab("gadget").components.reticule:CreateReticule() sim.step(5)`,
      line: "targetfn",
      words: /x, y, z.*Vector3/,
    },
    {
      name: "a targetfn that returns a DynamicPosition",
      common: `inst:AddComponent("reticule").targetfn = function() return DynamicPosition(Vector3(1, 0, 2)) end`,
      scenario: `local it = SpawnPrefab("gadget").components.reticule it:CreateReticule() assert(it.targetpos.z == 2)`,
      line: "targetfn",
      words: /DynamicPosition/,
    },
    {
      name: "adding reticulelong",
      common: `inst:AddComponent("reticulelong")`,
      scenario: `assert(SpawnPrefab("gadget").chargescale == 1)`,
      line: "reticulelong",
      words: /no reticulelong component/,
    },
    {
      name: "calling reticulelong",
      common: `local ping = SpawnPrefab("reticulelongping")\nping.components.reticulelong.SetChargeScale(ping, 2)`,
      scenario: `SpawnPrefab("gadget") sim.step(20)`,
      line: "SetChargeScale",
      words: /no reticulelong component/,
    },
    {
      name: "replacing UpdatePing",
      common: `inst.ping = SpawnPrefab("reticulelongping")
        inst.ping.components.reticulelong.UpdatePing = function(ping, _, to) ping.seen = to[2] end`,
      scenario: `local it = SpawnPrefab("gadget") sim.step(20) assert(it.ping.seen == 1.3)`,
      line: "UpdatePing",
      words: /no reticulelong component/,
    },
  ])("$name", async ({ common, server, scenario, line, words }) => {
    const { mods, at } = gadgetMod(common, server);
    const world = await testWorld({ mods });
    world.run(scenario);
    expect(world.findings).toMatchObject([
      { code: "not-in-game", severity: "warning", ...at(line), message: expect.stringMatching(words) },
    ]);
  });
});

test("the game's own way with a long ping gives no warning", async () => {
  const world = await testWorld({ mods: gadgetMod(`SpawnPrefab("reticulelongping"):SetChargeScale(2)`).mods });
  world.run(`SpawnPrefab("gadget") sim.step(20)`);
  expect(world.findings).toEqual([]);
});

test.each([
  ["host", "reticulelong", /'reticulelong'.*gadget.*no chargingreticule/],
  ["client", "reticulelong", /'reticulelong'.*gadget.*no chargingreticule/],
] as const)("as %s, the reticule %s is an error at the line that names it", async (role, prefab, words) => {
  const { mods, at } = gadgetMod(`inst:AddComponent("aoecharging")
    inst.components.aoecharging.reticuleprefab = "${prefab}"`);
  await expect(play(SHOOT_TWICE, { mods, role })).rejects.toMatchObject({
    finding: { code: "wrong-reticule", role, ...at("reticuleprefab"), message: expect.stringMatching(words) },
  });
});

test("the fields of aoecharging are plain, so pairs sees them", async () => {
  const printed = await play(`local charging = CreateEntity():AddComponent("aoecharging")
    charging.pingprefab = "reticulelongping"
    print(shallowcopy(charging).pingprefab, rawget(charging, "allowriding"))`);
  expect(printed).toBe("reticulelongping\ttrue\n");
});

test.each([
  ["health", "DoDelta", "c:Kill()"],
  ["combat", "ResetCooldown", "c:CancelAttack()"],
  ["timer", "PauseTimer", `c:StartTimer("a", 1, true)`],
  ["finiteuses", "SetUses", "c:Use()"],
  ["rechargeable", "SetCharge", "c:Discharge(1)"],
  ["armor", "SetCondition", "c:TakeDamage(1)"],
  ["projectile", "Stop", "c:Miss()"],
  ["complexprojectile", "Cancel", "c:Hit()"],
  ["follower", "SetLeader", "c:StopFollowing()"],
  ["leader", "OnAttacked", `c.inst:PushEvent("attacked", {})`],
  ["aoetargeting", "StopTargeting", "c:SetEnabled(false)"],
  ["chargetracker", "Use", `c:AddMove({ on = "press", cost = 0 }) c:Press()`],
])("a mod's %s:%s is the one that the component itself calls", async (component, method, use) => {
  const modmain = `AddComponentPostInit("${component}", function(self)
    function self:${method}() self.patched = true end
  end)`;
  const printed = await play(
    `local inst = CreateEntity() inst.entity:AddTransform() MakeProjectilePhysics(inst)
     local c = inst:AddComponent("${component}") ${use} print(c.patched)`,
    { mods: [modOf({ "modmain.lua": modmain })] },
  );
  expect(printed).toBe("true\n");
});
