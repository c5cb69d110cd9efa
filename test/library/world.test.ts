import { createWorld, InputError, ModError } from "dstlab";
import { describe, expect, test } from "vitest";
import { modOf, testWorld } from "../support/worlds.ts";

const BOW = { mods: ["mods/charged-bow"] };

test("the package exports what it promises, and no more", async () => {
  expect(Object.keys(await import("dstlab")).sort()).toEqual(["InputError", "ModError", "createWorld"]);
});

test("two worlds do not affect each other", async () => {
  const [first, second, untouched] = [await testWorld(BOW), await testWorld(BOW), await testWorld(BOW)];
  first.eval(`
    string.upper = nil
    getmetatable("").__index = {}
    require("components/reticule").Blip = nil
    TUNING.WILSON_RUN_SPEED = 0
    Transform.SetPosition = nil
    math.random()`);
  const probe = `return ("a"):upper(), type(require("components/reticule").Blip), TUNING.WILSON_RUN_SPEED, math.random(), CreateEntity().GUID, tostring({})`;
  const expected = untouched.evalAll(probe);
  expect(second.evalAll(probe)).toEqual(expected);
  expect((await testWorld(BOW)).evalAll(probe)).toEqual(expected);
  expect(expected.slice(0, 3)).toEqual(["A", "function", 6]);
});

describe("values", () => {
  test("are copied both ways", async () => {
    const world = await testWorld();
    const value = { name: "长弓", list: [1, false, "x"], nested: { player: world.player } };
    expect(world.eval("return ...", value)).toEqual(value);
    expect(world.evalAll("return #(...), select(2, ...) == ThePlayer, nil", "é", world.player)).toEqual([
      2,
      true,
      undefined,
    ]);
  });

  test("keep their cycles, and a key cannot reach a prototype", async () => {
    const world = await testWorld();
    const copy: any = world.eval("local t = { __proto__ = { polluted = true } } t.self = t return t");
    expect(copy.self).toBe(copy);
    expect(copy.polluted).toBeUndefined();
  });

  test("of any depth come out", async () => {
    const world = await testWorld();
    expect(world.eval("local t = {} for i = 1, 50000 do t = { depth = i, t } end return t")).toHaveProperty(
      "depth",
      50000,
    );
  });

  test("that are functions can be handed back", async () => {
    const world = await testWorld();
    expect(world.eval("return (...)(4)", world.eval("return math.sqrt"))).toBe(2);
  });
});

test("entities are spawned, read, called, heard and removed", async () => {
  const world = await testWorld(BOW);
  const bow = world.spawn("charged_bow", { x: 3, z: -2 });
  expect(bow).toMatchObject({ prefab: "charged_bow", position: { x: 3, y: 0, z: -2 }, valid: true });
  expect(bow.components).toContain("aoecharging");
  expect(world.entities({ prefab: "charged_bow" })[0]).toBe(bow);

  const heard: unknown[] = [];
  const stop = world.player.on("equip", (data: any) => heard.push(data.item));
  world.player.call("components.inventory.Equip", bow);
  expect(world.player.get("components.inventory.equipslots.hands")).toBe(bow);
  stop();
  world.player.pushEvent("equip", { item: bow, eslot: "hands" });
  expect(heard).toEqual([bow]);

  bow.remove();
  expect([bow.valid, bow.position]).toEqual([false, undefined]);
});

test("input reaches the player", async () => {
  const world = await testWorld(BOW);
  world.eval("ThePlayer.components.inventory:Equip(SpawnPrefab('charged_bow'))");
  world.step(15);
  expect(world.player.state).toBe("idle");
  world.mouse(0, -5);
  world.press("CONTROL_SECONDARY");
  world.step(20);
  expect(world.player).toMatchObject({ state: "slingshot_charge", rotation: expect.closeTo(90) });
  expect(world.tick).toBe(35);
  expect(() => world.press("CONTROL_SECONDRY")).toThrow("Did you mean 'CONTROL_SECONDARY'?");
});

test("clients join late and leave", async () => {
  const world = await testWorld({ ...BOW, role: "client", lag: 2 });
  const bow = world.server.spawn("charged_bow", { x: 5, z: 0 });
  const late = world.addClient();
  world.step(5);
  expect(late.counterpart(bow)?.position).toEqual({ x: 5, y: 0, z: 0 });
  expect(world.counterpart(late.player)).not.toBe(world.player);
  expect(world.eval("return #AllPlayers")).toBe(2);

  late.leave();
  world.step(5);
  expect([world.eval("return #AllPlayers"), world.server.eval("return #AllPlayers"), world.clients.length]).toEqual([
    1, 1, 1,
  ]);
  expect(() => late.eval("return 1")).toThrow("has left");
});

describe("sim.server from a client", () => {
  test("copies tables and vectors, and maps entities", async () => {
    const world = await testWorld({ role: "client" });
    const source = `
      local sent = { at = Vector3(3, 0, 4), who = ThePlayer, unseen = CreateEntity() }
      local length, same, unseen, back = sim.server(function(player, t) return t.at:Length(), t.who == player, t.unseen, t end, sent)
      return length, same, unseen, back ~= sent, back.who == ThePlayer`;
    expect(world.evalAll(source)).toEqual([5, true, undefined, true, true]);
  });

  test("refuses an upvalue by name", async () => {
    const world = await testWorld({ role: "client" });
    expect(() => world.eval("local arrows = 3 sim.server(function() return arrows end)")).toThrow("'arrows'");
  });
});

describe("errors", () => {
  test("of a mod reject with its finding", async () => {
    const error = await createWorld({ mods: [modOf({ "modmain.lua": "\nnosuch()" })] }).catch((caught) => caught);
    expect(error).toBeInstanceOf(ModError);
    expect(error.finding).toMatchObject({ mod: "test-mod", file: "modmain.lua", line: 2, role: "host" });
  });

  test("leave the world usable", async () => {
    const world = await testWorld();
    expect(() => world.eval("error({})")).toThrow("error object is a table value");
    expect(() => world.eval("ThePlayer:DoTaskInTime(0, function() sim.step() end) sim.step(2)")).toThrow(
      "inside a tick",
    );
    const endless = "error(setmetatable({}, { __tostring = function() while true do end end }))";
    expect(() => world.eval(endless)).toThrow("error object is a table value");
    world.step(3);
    expect(world.eval("return 1 + 1")).toBe(2);
  });

  test.each([
    ["sim.step(-1)", "0 or more"],
    ["sim.step(1.5)", "whole number"],
    ["sim.press('fire')", "CONTROL_SECONDARY"],
    ["sim.analog(CONTROL_MOVE_UP, 2)", "from 0 to 1"],
    ["sim.mouse(1)", "bad argument #2"],
    ["sim.mouse(0/0, 0)", "finite"],
    ["sim.hover({})", "an entity expected"],
    ["sim.terrain('lava', 0, 0, 1, 1)", '"ocean"'],
  ])("name the argument of %s", async (source, message) => {
    const world = await testWorld();
    expect(() => world.eval(source)).toThrow(message);
  });

  test("of the caller are InputErrors", async () => {
    await expect(createWorld({ mod: [] } as any)).rejects.toThrow("Did you mean 'mods'?");
    await expect(createWorld({ role: "guest" as any })).rejects.toThrow(InputError);
    const world = await createWorld();
    world.dispose();
    expect(() => world.step()).toThrow("disposed");
  });

  test("come when printing passes its limit", async () => {
    const world = await testWorld({ limits: { logBytes: 1000 } });
    expect(() => world.eval("while true do pcall(print, 'again') end")).toThrow("more than 1000 bytes of output");
  });
});
