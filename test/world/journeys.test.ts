import { expect, test } from "vitest";
import { modOf, play, testWorld } from "../support/worlds.ts";
import { describeJourneys, LEDGER } from "./cases.ts";

for (const role of ["host", "client", "dedicated"] as const) describeJourneys(role, false);

const options = { game: false, mods: [LEDGER] } as const;

test("a shard starts only once a player or a mod's RPC goes to it", async () => {
  const world = await testWorld({
    game: false,
    world: "cave",
    mods: [LEDGER, modOf({ "modmain.lua": "print('boot')" }, "loud")],
  });
  const boots = () => world.log.filter(({ text }) => text.includes("boot")).length;
  world.run(`Tell(nil, "all") sim.step(5) print(TheWorld:HasTag("cave"), TheShard:IsSecondary())`);
  expect(boots()).toBe(1);
  world.run(`Tell("1", "you") sim.step(3) print(sim.shard("forest", function() return Notes() end))`);
  expect([boots(), ...world.output]).toEqual([2, "true\ttrue", "2:all 2:you"]);
});

test("a callback of the scenario sees the shard that runs it", async () => {
  const scenario = `local seen
    TheWorld:DoPeriodicTask(0, function() seen = TheWorld.worldprefab end)
    sim.migrate() seen = nil sim.step(2) print(seen, TheWorld.worldprefab)`;
  expect(await play(scenario, options)).toBe("forest\tcave\n");
});

test("a restart may be called from a coroutine or from sim.server, and not from a tick", async () => {
  const scenario = `coroutine.wrap(function() sim.restart() coroutine.yield() end)()
    print(coroutine.running())
    local old = ThePlayer
    print(sim.server(function() sim.restart() return TheWorld.ismastersim end), ThePlayer ~= old, TheWorld.ismastersim)
    TheWorld:DoTaskInTime(0, function() print(select(2, pcall(sim.restart))) end) sim.step(2)`;
  expect(await play(scenario, { ...options, role: "client" })).toMatch(/^nil\ntrue\ttrue\tfalse\n.*inside a tick/);
});

test("a dead player comes through a restart", async () => {
  const scenario = `sim.server(function(player) player.components.health:Kill() end) sim.step(30)
    sim.restart() print(ThePlayer.replica.health:IsDead())`;
  expect(await play(scenario, { ...options, role: "client" })).toBe("true\n");
});

test("other players stay where they are, and come back after a restart", async () => {
  const world = await testWorld(options);
  const other = world.addClient();
  other.migrate();
  world.restart();
  const where = "return TheWorld.worldprefab .. #AllPlayers";
  expect([world.eval(where), other.eval(where), world.clients]).toEqual(["forest1", "cave1", [other]]);
});

test("an error while the save loads is the mod's, and the world can be restored", async () => {
  const modmain = `AddPrefabPostInit("world", function(inst)
    inst.OnSave = function(_, data) data.x = 1 end
    inst.OnLoad = function(_, data) return data.y.z end end)`;
  const world = await testWorld({ game: false, mods: [modOf({ "modmain.lua": modmain })] });
  const before = world.snapshot();
  expect(() => world.restart()).toThrow(expect.objectContaining({ finding: expect.objectContaining({ line: 3 }) }));
  world.restore(before);
  world.step(1);
  expect(world.player.valid).toBe(true);
});

test.each([
  [`sim.join("nobody")`, "'nobody' is not a character"],
  ["sim.leave(ThePlayer)", "own player cannot leave"],
  [`sim.as("KU_x", print)`, "KU_x is not in the game"],
  [`sim.shard("moon", print)`, `"forest" or "cave" expected`],
  ["ThePlayer:Remove() sim.migrate()", "the player has been removed"],
])("%s is refused", (scenario, message) => expect(play(scenario, options)).rejects.toThrow(message));

test("a world that is neither is refused", () =>
  expect(testWorld({ world: "moon" as "cave" })).rejects.toThrow("forest or cave"));

test("whoever joins is authenticated, and has the world but no player while in the lobby", async () => {
  const greeter = modOf({
    "modmain.lua": `AddClientModRPCHandler("door", "greet", function() GLOBAL.rawset(GLOBAL, "Met", tostring(GLOBAL.ThePlayer)) end)`,
  });
  const scenario = `
    TheWorld:ListenForEvent("ms_clientauthenticationcomplete", function(_, data)
      SendModRPCToClient(GetClientModRPC("door", "greet"), data.userid)
    end)
    TheWorld:ListenForEvent("ms_clientdisconnected", function(_, data) print("gone", data.userid) end)
    local other = sim.join(nil, 5)
    print(sim.as(other, function() return Met end))
    sim.leave(other)`;
  expect(await play(scenario, { game: false, mods: [greeter] })).toBe("nil\ngone\tKU_player2\n");
});

test("sim.reload refuses a number that is not finite, at the line that saves it", async () => {
  const world = await testWorld(options);
  expect(() =>
    world.run('local vault = sim.spawn("vault") vault.components.purse.coins = 1 / 0 sim.reload(vault)'),
  ).toThrow("coins: it is inf");
  expect(world.findings).toMatchObject([{ code: "unsavable", file: "scripts/components/purse.lua", line: 3 }]);
});
