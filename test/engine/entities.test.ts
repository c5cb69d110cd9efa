import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { modOf, testWorld } from "../support/worlds.ts";
import { THING } from "./support.ts";

test("tags ignore letter case, and leave other bytes alone", async () => {
  const world = await testWorld();
  const results = world.evalAll(`${THING} local e = thing().entity
    e:AddTag("Wet") e:AddTag("É")
    return e:HasTag("wET"), e:HasTag("é"), e:HasAllTags("wet", "É"), e:HasAnyTag("dry", "cold"), e:HasTag(nil)`);
  expect(results).toEqual([true, false, true, false, false]);
});

test("FindEntities agrees with a search of every entity, after moves, parenting and removals", async () => {
  const world = await testWorld();
  const place = fc.oneof(fc.integer({ min: -40, max: 40 }), fc.constantFrom(8, -8, 1e7, -1e7));
  const step = fc.tuple(fc.constantFrom("move", "turn", "parent", "remove"), fc.nat(7), place, place);
  fc.assert(
    fc.property(
      fc.array(step, { maxLength: 25 }),
      place,
      place,
      fc.constantFrom(0, 5, 16, 1e9),
      (steps, x, z, radius) => {
        const [found, expected] = world.evalAll(
          `${THING} local steps, x, z, radius = ...
        local all, found, expected = {}, {}, {}
        for i = 0, 7 do all[i] = thing() all[i]:AddTag("wanted") end
        for _, step in ipairs(steps) do
          local kind, i, a, b = unpack(step)
          if not all[i]:IsValid() then
          elseif kind == "move" then all[i].Transform:SetPosition(a, 3, b)
          elseif kind == "turn" then all[i].Transform:SetRotation(a)
          elseif kind == "parent" then all[i].entity:SetParent(i > 0 and all[a % i].entity or nil)
          else all[i]:Remove() end
          TheSim:CountEntities(a, 0, b, 1)
        end
        for _, inst in ipairs(TheSim:FindEntities(x, 0, z, radius, { "wanted" })) do table.insert(found, inst.GUID) end
        for i = 0, 7 do
          if all[i]:IsValid() and all[i]:GetDistanceSqToPoint(x, 0, z) <= radius * radius then table.insert(expected, all[i]) end
        end
        table.sort(expected, function(a, b)
          local da, db = a:GetDistanceSqToPoint(x, 0, z), b:GetDistanceSqToPoint(x, 0, z)
          return da < db or da == db and a.GUID < b.GUID
        end)
        for i, inst in ipairs(expected) do expected[i] = inst.GUID end
        for i = 7, 0, -1 do if all[i]:IsValid() then all[i]:Remove() end end
        return table.concat(found, " "), table.concat(expected, " ")`,
          steps,
          x,
          z,
          radius,
        );
        expect(found).toBe(expected);
      },
    ),
    { seed: 1, numRuns: 200 },
  );
});

test("classified entities are found only when asked for, and a position that is not a number is never found", async () => {
  const world = await testWorld();
  const counts = world.evalAll(`${THING}
    local secret, lost = thing(), thing()
    secret:AddTag("CLASSIFIED") secret.Transform:SetPosition(50, 0, 0) lost.Transform:SetPosition(0 / 0, 0, 0) lost:AddTag("lost")
    local registered = TheSim:RegisterFindTags({ "CLASSIFIED" })
    return TheSim:CountEntities(50, 0, 0, 1), #TheSim:FindEntities_Registered(50, 0, 0, 1, registered),
      TheSim:CountEntities(0, 0, 0, math.huge, { "lost" })`);
  expect(counts).toEqual([0, 1, 0]);
});

test.each([
  ["thing().Transform:SetPosition(1, nil, 2)", "bad argument #2 to 'SetPosition' (number expected, got nil)"],
  ["thing().Transform.SetPosition(1, 2, 3)", "bad argument #1 to 'SetPosition' (Transform expected, got number)"],
  ["thing().entity:SetParent(thing())", "bad argument #1 to 'SetParent' (Entity expected, got table)"],
  ["local a, b = thing(), thing() a:AddChild(b) a.entity:SetParent(b.entity)", "cannot be its own ancestor"],
  [
    "local a = thing() for i = 1, 2000 do local b = thing() b.entity:SetParent(a.entity) a = b end",
    "more than 1000 deep",
  ],
  [
    "local a = thing() for i = 1, 2000 do local b = thing() a.entity:SetParent(b.entity) a = b end",
    "more than 1000 deep",
  ],
  ["thing().Transform:SetPositon(0, 0, 0)", "Did you mean 'SetPosition'?"],
])("%s is refused", async (lua, message) => {
  const world = await testWorld();
  expect(() => world.eval(THING + lua)).toThrow(message);
});

test("the entity limit cannot be caught, and counts only the living", async () => {
  const world = await testWorld({ limits: { entities: 200 } });
  world.eval("for i = 1, 1000 do CreateEntity():Remove() end");
  expect(() => world.eval("while true do pcall(CreateEntity) end")).toThrow("more than 200 entities");
});

test("a mod's wrapper of an engine method is seen by objects that already exist", async () => {
  const world = await testWorld();
  const rotation = world.eval(`local set = Transform.SetRotation
    function Transform:SetRotation(degrees) set(self, degrees + 1) end
    ThePlayer.Transform:SetRotation(10)
    return ThePlayer.Transform:GetRotation()`);
  expect(rotation).toBe(11);
});

describe("the parts of a removed entity", () => {
  const mod = modOf({
    "modmain.lua": `GLOBAL.where = function(inst) return { inst.Transform:GetWorldPosition() } end
      GLOBAL.move = function(inst) inst.Transform:SetPosition(9, 9, 9) end`,
  });
  const removed = `${THING} local inst = thing() inst.Transform:SetPosition(1, 2, 3) inst:Remove() `;

  test("serve until the tick ends, and a scenario for ever", async () => {
    const world = await testWorld({ mods: [mod] });
    expect(world.evalAll(`${removed} local x = where(inst)[1] sim.step() return x, inst:GetPosition().y`)).toEqual([
      1, 2,
    ]);
    expect(world.findings).toEqual([]);
  });

  test("then give a mod nothing, with an error at its line", async () => {
    const world = await testWorld({ mods: [mod] });
    expect(() => world.eval(`${removed} sim.step() print(#where(inst))`)).toThrow(
      /Transform:GetWorldPosition .* already removed[^]*modmain.lua:1/,
    );
    expect(world.output).toEqual(["0"]);
  });

  test("and ignore its orders, with a warning", async () => {
    const world = await testWorld({ mods: [mod] });
    expect(world.eval(`${removed} sim.step() move(inst) return inst:GetPosition().x`)).toBe(1);
    expect(world.findings).toMatchObject([{ code: "stale-call", severity: "warning", line: 2 }]);
  });
});
