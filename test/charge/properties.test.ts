import fc from "fast-check";
import { expect, test } from "vitest";
import { testWorld } from "../support/worlds.ts";

const RUNS = { seed: 148, numRuns: 150 };
const small = (max: number) => fc.nat({ max });
const useMode = fc.constantFrom("exact", "nearestpartial", "nearestwhole", "all");

const setting = fc.oneof(
  small(25).map((n) => `c:SetLimit(${n})`),
  small(4).map((n) => `c:SetBeginDelay(${n})`),
  small(4).map((n) => `c:SetChargeDelay(${n})`),
  useMode.map((mode) => `c:SetUseMode("${mode}")`),
  fc
    .tuple(fc.constantFrom("forever", "immediate", "decrement", "reset"), small(5))
    .map(([mode, ticks]) => `c:SetRetention("${mode}", ${ticks})`),
  fc
    .tuple(fc.constantFrom("press", "release", "time", "interact"), small(8), small(6))
    .map(([on, cost, ticks]) => `c:AddMove({ on = "${on}", cost = ${cost}, ticks = ${ticks} })`),
);
const act = fc.oneof(
  fc.constantFrom("c:Press()", "c:Release()", "c:Interact()"),
  small(15).map((n) => `sim.step(${n})`),
  small(30).map((n) => `c:AddPoints(${n})`),
  small(12).map((n) => `c:Use(${n})`),
);
const lines = (line: fc.Arbitrary<string>, maxLength: number) =>
  fc.array(line, { maxLength, size: "max" }).map((all) => all.join("\n"));

const FAST = `local c = CreateEntity():AddComponent("chargetracker") c:SetBeginDelay(2) c:SetChargeDelay(2) sim.step()`;

test("points stay whole and within 0 and the limit, and the events tell every change", async () => {
  const world = await testWorld();
  fc.assert(
    fc.property(lines(fc.oneof(setting, act, act), 40), (script) => {
      world.run(`${FAST}
        local told = 0
        c.inst:ListenForEvent("chargedelta", function(_, data)
          assert(data.old == told and data.new ~= told, "a change was not told")
          told = data.new
          assert(told % 1 == 0 and told >= 0 and told <= c:GetLimit(), "out of range")
        end)
        ${script}
        assert(c:GetPoints() == told and told <= c:GetLimit())
        c.inst:Remove()`);
    }),
    RUNS,
  );
});

test("what is spent and what is left make what there was", async () => {
  const world = await testWorld();
  fc.assert(
    fc.property(useMode, small(60), small(20), (mode, points, cost) => {
      const [can, spent, left] = world.evalAll(
        `local mode, points, cost = ...
         local c = CreateEntity():AddComponent("chargetracker")
         c:SetLimit(60) c:SetUseMode(mode) c:AddPoints(points)
         return c:CanUse(cost), c:Use(cost), c:GetPoints()`,
        mode,
        points,
        cost,
      ) as [boolean, number, number];
      expect(spent + left).toBe(points);
      if (!can || (cost === 0 && mode !== "all")) expect(spent).toBe(0);
      else if (mode === "all") expect(left).toBe(0);
      else if (mode === "exact") expect(spent).toBe(cost);
      else expect(left % cost).toBe(0);
    }),
    { ...RUNS, numRuns: 500 },
  );
});

test("a copy loaded from a save, in mid-charge or not, has the points and goes on alike", async () => {
  const world = await testWorld();
  fc.assert(
    fc.property(lines(setting, 6), lines(act, 10), small(12), fc.boolean(), (settings, acts, ticks, held) => {
      world.run(`local function new() ${FAST} ${settings} return c end
        local copy, c = new(), new()
        ${acts}
        ${held ? "c:Press()" : ""} sim.step(${ticks})
        copy.inst:SetPersistData(json.decode(json.encode((c.inst:GetPersistData()))))
        for _ = 1, 20 do
          assert(copy:GetPoints() == c:GetPoints() and copy:GetStatus() == c:GetStatus())
          sim.step()
        end
        c.inst:Remove() copy.inst:Remove()`);
    }),
    RUNS,
  );
});
