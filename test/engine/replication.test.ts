import { describe, expect, test } from "vitest";
import { modOf, testWorld } from "../support/worlds.ts";
import { probeMod, probeWorld, THING } from "./support.ts";

test.each([0, 1, 4])("with lag %d, a change takes that many ticks more", async (lag) => {
  const { world, probe, copy } = await probeWorld(probeMod(), { lag });
  probe.call("AddTag", "lit");
  world.step(lag);
  expect(copy.hasTag("lit")).toBe(false);
  world.step();
  expect(copy.hasTag("lit")).toBe(true);
});

test("order holds when the lag drops", async () => {
  const { world, probe, copy } = await probeWorld(probeMod(), { lag: 5 });
  probe.call("Transform.SetPosition", 1, 0, 0);
  world.step();
  world.lag = 0;
  probe.call("Transform.SetPosition", 2, 0, 0);
  world.step(8);
  expect(copy.position?.x).toBe(2);
});

test("the transform, parent, visibility and animation follow", async () => {
  const { world, probe, copy } = await probeWorld();
  world.server.eval(
    `local inst, player = ...
    inst.entity:SetParent(player.entity) inst.Transform:SetPosition(1, 0, 2) inst.Transform:SetRotation(30) inst:Hide()
    inst.AnimState:SetBuild("red") inst.AnimState:SetMultColour(1, 0, 0, 1) inst.AnimState:PlayAnimation("open")
    inst.AnimState:PushAnimation("idle") player.Transform:SetPosition(10, 0, 0)`,
    probe,
    world.server.player,
  );
  world.step(20);
  const read = `local inst = ... return inst.entity:GetParent() == ThePlayer, inst.entity:IsVisible(), inst:GetRotation(),
    inst.AnimState:GetBuild(), inst.AnimState:IsCurrentAnimation("idle"), select(2, inst.AnimState:GetMultColour())`;
  expect(world.evalAll(read, copy)).toEqual([true, false, 30, "red", true, 0, 0, 1]);
  expect(copy.position).toEqual({ x: 11, y: 0, z: 2 });
});

test("under a parent that clients lack, it keeps its place in the world", async () => {
  const { world, probe, copy } = await probeWorld();
  const carrier = world.server.eval(`${THING} local carrier = thing() carrier:AddChild(...) return carrier`, probe);
  world.step();
  world.server.eval("(...).Transform:SetPosition(5, 0, 6)", carrier);
  world.step();
  expect(copy.position).toEqual({ x: 5, y: 0, z: 6 });
  expect(world.entities({ prefab: "probe" })).toEqual([copy]);
});

test("a child that is moved out of a parent which is then removed lives on", async () => {
  const { world, probe, copy } = await probeWorld();
  const box = world.server.spawn("probe");
  box.call("AddChild", probe);
  world.step();
  box.call("RemoveChild", probe);
  box.remove();
  world.step();
  expect(world.entities({ prefab: "probe" })).toEqual([copy]);
});

test("a client's physics does not move the server's entities twice", async () => {
  const { world, probe, copy } = await probeWorld(probeMod("inst.entity:AddPhysics():SetMotorVel(3, 0, 0)"));
  world.step(10);
  expect(probe.position?.x).toBeCloseTo(1.1);
  expect(copy.position).toEqual(probe.position);
});

test("a classified entity and its children reach only the target's client", async () => {
  const { world, probe } = await probeWorld();
  const second = world.addClient();
  probe.call("AddChild", world.server.spawn("probe"));
  const counts = (target: unknown) => {
    probe.call("Network.SetClassifiedTarget", target as never);
    world.step();
    return [world, second].map((side) => side.entities({ prefab: "probe" }).length);
  };
  expect(counts(world.server.player)).toEqual([2, 0]);
  expect(counts(world.server.counterpart(second.player))).toEqual([0, 2]);
  expect(counts(probe)).toEqual([0, 0]);
  expect(counts(undefined)).toEqual([2, 2]);
});

test("a late client gets the present state, and the others see it come and go", async () => {
  const { world, probe } = await probeWorld(probeMod(`inst.v = net_byte(inst.GUID, "v")`), { lag: 2 });
  probe.call("v.set", 9);
  world.server.eval("TheWorld.Map:SetTile(3, 4, 201)");
  world.step(5);
  const late = world.addClient();
  const roster = "return #AllPlayers, #TheNet:GetClientTable()";
  expect([late.counterpart(probe)?.call("v.value"), late.eval("return TheWorld.Map:GetTile(3, 4)")]).toEqual([9, 201]);
  expect(world.evalAll(roster)).toEqual([2, 3]);
  late.leave();
  world.step(3);
  expect(world.evalAll(roster)).toEqual([1, 2]);
});

test("a networked prefab that clients do not have is an error", async () => {
  const mod = probeMod();
  mod.files["modinfo.lua"] += "all_clients_require_mod = false";
  const world = await testWorld({ role: "client", mods: [mod] });
  world.server.spawn("probe");
  expect(() => world.step()).toThrow();
  expect(world.findings).toContainEqual(
    expect.objectContaining({ code: "prefab-not-on-client", role: "client", line: 5 }),
  );
});

test("an error in one constructor loses no other entity", async () => {
  const world = await testWorld({
    role: "client",
    mods: [
      probeMod(
        "TUNING.MADE = (rawget(TUNING, 'MADE') or 0) + 1 assert(TheWorld.ismastersim or TUNING.MADE > 1) inst:AddTag('whole')",
      ),
    ],
  });
  const [, second] = [world.server.spawn("probe"), world.server.spawn("probe")];
  expect(() => world.step()).toThrow("assertion failed");
  world.step();
  expect(world.counterpart(second!)?.hasTag("whole")).toBe(true);
});

describe("prediction", () => {
  const predicted = async () => {
    const made = await probeWorld(probeMod("inst.entity:AddPhysics()"), { lag: 3 });
    made.copy.call("entity.EnableMovementPrediction", true);
    made.copy.call("Physics.SetMotorVel", 3, 0, 0);
    made.world.step(10);
    return made;
  };

  test("moves ahead, and gives way once the server could have answered", async () => {
    const { world, copy } = await predicted();
    copy.call("Physics.Stop");
    world.step(6);
    expect(copy.position?.x).toBeCloseTo(1);
    world.step(10);
    expect(copy.position?.x).toBe(0);
  });

  test("gives way to a teleport at once", async () => {
    const { world, probe, copy } = await predicted();
    probe.call("Physics.Teleport", 50, 0, 0);
    world.step(4);
    expect(copy.position?.x).toBeCloseTo(50.1);
  });
});

describe("RPCs", () => {
  const mod = modOf({
    "modmain.lua": `GLOBAL.got = {}
      AddModRPCHandler("t", "up", function(player, ...) GLOBAL.got = { player.userid, GLOBAL.select("#", ...), ... } end)
      AddClientModRPCHandler("t", "down", function(word) table.insert(GLOBAL.got, word) end)
      GLOBAL.up = function(...) SendModRPCToServer(GetModRPC("t", "up"), ...) end
      GLOBAL.down = function(...) SendModRPCToClient(GetClientModRPC("t", "down"), ...) end`,
  });

  test.each(["host", "client"] as const)("a table or a function is an error as %s", async (role) => {
    const world = await testWorld({ role, mods: [mod] });
    expect(() => world.eval("up(1, Vector3())")).toThrow("value 2 of a mod RPC of 't' is a table");
    expect(() => world.server.eval("down(nil, print)")).toThrow("value 1 of a mod RPC of 't' is a function");
    expect(world.findings[0]).toMatchObject({ code: "rpc-argument", role, file: "modmain.lua", line: 4 });
  });

  test("trailing nils count, and a local entity arrives as nil with a warning", async () => {
    const world = await testWorld({ role: "client", mods: [mod] });
    world.eval("up(CreateEntity(), nil)");
    world.step();
    expect(world.server.eval("return got")).toEqual(["KU_player1", 2]);
    expect(world.findings).toMatchObject([{ code: "rpc-local-entity", role: "client" }]);
  });

  test("the server addresses one user, several or all", async () => {
    const world = await testWorld({ role: "host", mods: [mod] });
    const guest = world.addClient();
    world.eval(`down(ThePlayer.userid, "host") down({ "KU_player2", "KU_nobody" }, "guest") down(nil, "all")`);
    world.step(2);
    expect([world.eval("return got"), guest.eval("return got")]).toEqual([
      ["host", "all"],
      ["guest", "all"],
    ]);
  });
});
