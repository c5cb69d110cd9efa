import type { WorldOptions } from "dstlab";
import { describe, expect, test } from "vitest";
import { findGame } from "../support/tools.ts";
import { MODINFO, modOf, testWorld } from "../support/worlds.ts";

const game = findGame("the tests of the game's scripts");

const gameWorld = (files: Record<string, string>, options: WorldOptions = {}) =>
  testWorld({ game, mods: [modOf(files)], ...options });

describe.skipIf(!game)("on the game's scripts", () => {
  test.each([
    ["modmain.lua", "\nGLOBAL.error('boom')", "boom"],
    ["modmain.lua", "\nlocal = 1", "expected near '='"],
    ["modinfo.lua", "\nname = nothing.here", "attempt to index global 'nothing'"],
    ["modmain.lua", "\nAddSimPostInit(function() GLOBAL.error('boom') end)", "boom"],
    ["modmain.lua", "\nAddPlayerPostInit(function() GLOBAL.error('boom') end)", "boom"],
    [
      "modmain.lua",
      "AddPlayerPostInit(function(inst)\ninst:StartThread(function() GLOBAL.error('boom') end) end)",
      "boom",
    ],
    ["modmain.lua", "\nAssets = { Asset('ANIM', 'anim/not_there.zip') }", "anim/not_there.zip"],
    ["modmain.lua", "\nGLOBAL.resolvefilepath('images/not_there.xml')", "images/not_there.xml"],
    ["modmain.lua", "\nGLOBAL.resolvefilepath(MODROOT .. 'font.zip')", "test-mod/font.zip' does not exist"],
    ["modmain.lua", "\nGLOBAL.TheSim:DoMagic()", "Sim:DoMagic"],
  ])("a fault that the game hides or garbles is an error at its line: %s %j", async (file, source, message) => {
    const finding = { file, line: 2, message: expect.stringContaining(message) };
    await expect(gameWorld({ [file]: source })).rejects.toMatchObject({ finding });
  });

  test("a mod's own pcall, and the upvalues of the game's functions, are left alone", async () => {
    const world = await gameWorld({ "modmain.lua": "GLOBAL.pcall(GLOBAL.error, 'mine')" });
    expect(world.findings).toEqual([]);
    const upvalues = "return (debug.getupvalue(SpawnPrefabFromSim, 1)), (debug.getupvalue(resolvefilepath, 1))";
    expect(world.evalAll(upvalues)).toEqual(["modprefabinitfns", "memoizedFilePaths"]);
  });

  test("a prefab file that is put off behaves as if it had come first", async () => {
    const world = await gameWorld({
      "modmain.lua": `PrefabFiles = { "mine" } table.insert(require("fx"), { name = "my_fx", bank = "a", build = "a", anim = "a" })`,
      "scripts/prefabs/mine.lua": `return Prefab("spider_warrior", function() local inst = CreateEntity() inst.mine = true return inst end)`,
    });
    const lua = `return SpawnPrefab("spider").prefab, SpawnPrefab("spider_warrior").mine, SpawnPrefab("my_fx").prefab,
      #LootTables.beefalo > 0, GetTableSize(Prefabs) > 7000, #PREFABFILES > 1000`;
    expect(world.evalAll(lua)).toEqual(["spider", true, "my_fx", true, true, true]);
  });

  test("a mod's recipe gets a blueprint", async () => {
    const world = await gameWorld({
      "modmain.lua": `AddRecipe2("knack", {}, GLOBAL.TECH.LOST, { product = "log" }) GLOBAL.STRINGS.NAMES.KNACK = "Knack"`,
    });
    expect(world.eval("return SpawnPrefab('knack_blueprint').recipetouse")).toBe("knack");
  });

  test("ThePlayer is nil once the player is removed", async () => {
    const world = await testWorld({ game });
    expect(world.eval("ThePlayer:Remove() return ThePlayer == nil")).toBe(true);
  });

  test("the world stays empty, and the seed decides what is random", async () => {
    const draw = async (seed: number) => (await testWorld({ game, seed })).eval("return math.random()");
    expect(await draw(1)).not.toBe(await draw(2));
    const world = await testWorld({ game });
    world.step(1000);
    const onTheMap = "return #TheSim:FindEntities(0, 0, 0, 1000, nil, { 'FX', 'player' })";
    expect(world.eval(onTheMap)).toBe(0);
  });

  test("each side loads its own mods, with the user's configuration", async () => {
    const mod = (name: string, flags: string) =>
      modOf(
        {
          "modinfo.lua": `${MODINFO} ${flags} configuration_options = { { name = "size", default = 1, options = {} } }`,
          "modmain.lua": `TUNING.LOADED = (TUNING.LOADED or "") .. modname .. GetModConfigData("size") .. " "`,
        },
        name,
      );
    const mods = [
      mod("both", "priority = 2"),
      mod("server", "priority = 1 all_clients_require_mod = false"),
      mod("client", "all_clients_require_mod = false client_only_mod = true"),
    ];
    const world = await testWorld({ game, mods, role: "client", config: { size: 7 } });
    expect([world.server, world].map((side) => side.eval("return TUNING.LOADED"))).toEqual([
      "both7 server7 ",
      "both7 client7 ",
    ]);
    expect(world.server.evalAll("return ThePlayer, #AllPlayers")).toEqual([undefined, 1]);
    expect(world.findings).toEqual([]);
    expect(world.log).toEqual([]);
  });
});
