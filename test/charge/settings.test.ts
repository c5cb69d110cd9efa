import { expect, test } from "vitest";
import { gadgetMod } from "../aiming/weapon-mod.ts";
import { play, testWorld } from "../support/worlds.ts";
import { chargedGadget } from "./support.ts";

const BAD_NUMBERS = ["-1", "1.5", '"3"', "nil", "{}", "0/0", "1/0", "2^31"];
const BAD_CALLS = [
  ...BAD_NUMBERS.flatMap((bad) => [
    [`SetLimit(${bad})`, "limit"],
    [`SetBeginDelay(${bad})`, "begin delay"],
    [`SetChargeDelay(${bad})`, "charge delay"],
    [`SetBlockSize(${bad})`, "block size"],
    [`SetRetention("reset", ${bad})`, "ticks"],
    [`SetControls(CONTROL_ACTION, ${bad})`, "control 2"],
    [`AddPoints(${bad})`, "points"],
    [`Use(${bad})`, "cost"],
    [`CanUse(${bad})`, "cost"],
    [`AddMove({ on = "press", cost = ${bad} })`, "cost"],
    [`AddMove({ on = "time", cost = 1, ticks = ${bad} })`, "ticks"],
  ]),
  ['SetRetention("never")', "mode"],
  ['SetRetention("immediate", -1)', "ticks"],
  ['SetUseMode("Exact")', "mode"],
  ["SetUseMode()", "mode"],
  ["AddMove(5)", "move"],
  ['AddMove({ on = "hold", cost = 1 })', "on"],
  ['AddMove({ on = "press", cost = 1, fn = "shoot" })', "fn"],
  ['AddMove({ on = "press", cost = 1, state = 3 })', "state"],
  ["OnLoad({ version = 2, points = 1 })", "version"],
  ["OnLoad({ points = 1, idleticks = -1 })", "idleticks"],
];

test("a bad argument is an error that names it and the mod's line, and changes nothing", async () => {
  const calls = BAD_CALLS.map(([call], i) => `function() charge:${call} end, -- ${i};`).join("\n");
  const { mods, at } = chargedGadget(`charge:AddPoints(3) inst.calls = {\n${calls}\n}`);
  const world = await testWorld({ mods });
  const gadget = world.spawn("gadget");
  const state = () =>
    world.eval(
      `local copy = shallowcopy((...).components.chargetracker) copy.inst, copy.net = nil, nil return copy`,
      gadget,
    );
  const before = state();
  BAD_CALLS.forEach(([call, argument], i) => {
    const { file, line } = at(`-- ${i};`);
    const [, message] = world.evalAll("local it, i = ... return pcall(it.calls[i])", gadget, i + 1);
    expect(message, call).toContain(`${file}`);
    expect(message, call).toContain(`:${line}: bad argument '${argument}' to '${call.split("(")[0]}'`);
    expect(state(), call).toEqual(before);
  });
});

test("a mod that does not say that it is meant for dstlab is warned, once a line", async () => {
  const { mods, at } = gadgetMod(`inst:AddComponent("chargetracker")\nSpawnPrefab("chargebar"):LinkToEntity(inst)`);
  const world = await testWorld({ mods });
  world.run(`SpawnPrefab("gadget") SpawnPrefab("gadget")`);
  expect(world.findings).toMatchObject([
    { code: "not-in-game", ...at("chargetracker"), hint: expect.stringContaining("dstlab = true") },
    { code: "not-in-game", ...at("chargebar") },
  ]);
});

test.each([
  ["delays of 0 act like 1", "c:SetBeginDelay(0) c:SetChargeDelay(0) c:Press() sim.step(3)", "3\tcharging"],
  ["a lower limit takes the surplus", "c:AddPoints(9) c:SetLimit(4)", "4\tidle"],
  ["a second press restarts the begin delay", "c:Press() sim.step(9) c:Press() sim.step(9)", "0\tdelay"],
  [
    "a press restarts the retention count",
    `c:SetRetention("reset", 5) c:AddPoints(2) sim.step(4) c:Press() c:Release() sim.step(4)`,
    "2\tidle",
  ],
  [
    "a listener may release",
    `c.inst:ListenForEvent("chargestarted", function() c:Release() end) c:Press() sim.step(50)`,
    "0\tidle",
  ],
  [
    "time moves of different ticks each fire once",
    `c:AddPoints(10) c:SetChargeDelay(999) c:AddMove({ on = "time", ticks = 0, cost = 1 })
     c:AddMove({ on = "time", ticks = 5, cost = 3 }) c:Press() sim.step(100)`,
    "6\tcharging",
  ],
])("%s", async (_, script, expected) => {
  const printed = await play(`local c = CreateEntity():AddComponent("chargetracker") sim.step()
    ${script} print(c:GetPoints(), c:GetStatus())`);
  expect(printed).toBe(`${expected}\n`);
});
