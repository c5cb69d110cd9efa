import { appendFileSync, cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { afterEach, describe, expect, test, vi } from "vitest";
import { diskTree } from "../../src/node/disk-tree.ts";
import { animationZip } from "../engine/support.ts";
import { dstlab, tempFolder } from "../support/command.ts";
import { testWorld } from "../support/worlds.ts";

const TINY = join(import.meta.dirname, "tiny");
const INDEXING = expect.stringContaining("indexing");

afterEach(() => vi.unstubAllEnvs());

/** Gives the test a cache of its own, and the folder of its entries. */
function ownCache() {
  const folder = tempFolder();
  vi.stubEnv("DSTLAB_CACHE", folder);
  return join(folder, "v1");
}

async function start(game: string) {
  const progress: string[] = [];
  const world = await testWorld({ game, onProgress: (message) => progress.push(message) });
  return { world, progress };
}

function tinyZip() {
  const tree = diskTree(TINY);
  return zipSync(Object.fromEntries(tree.paths.map((path) => [path, tree.read(path)])));
}

test("a prefab file runs when it is first needed, unless it defines a global", async () => {
  ownCache();
  const { world } = await start(TINY);
  const hasRun = "for _, path in ipairs(FilesRun) do if path == 'prefabs/stones' then return true end end return false";
  expect(world.evalAll("return Help(), Prefabs.stone2.name, Prefabs.stone3")).toEqual(["helped", "stone2", undefined]);
  expect(world.eval(hasRun)).toBe(false);
  world.eval("Prefabs.stone1 = 'mine' Early = Prefabs.stone2 Early.note = 1");
  expect(world.eval(hasRun)).toBe(true);
  expect(world.evalAll("return Prefabs.stone1, Prefabs.stone2.note, Early.fn == CreateEntity")).toEqual([
    "mine",
    1,
    true,
  ]);
});

test("a loot table brings in its file", async () => {
  ownCache();
  expect((await start(TINY)).world.eval("return LootTables.stone")).toEqual(["anim/stone.zip"]);
});

test("an install gives scripts from its zip, and animation lengths and files from its data", async () => {
  ownCache();
  const install = tempFolder({
    "data/databundles/scripts.zip": tinyZip(),
    "data/anim/player.zip": animationZip("wilson", [["wave", 60, 40]]),
    "data/anim/damaged.zip": "?",
  });
  const lua = `ThePlayer.AnimState:PlayAnimation("wave")
    return ThePlayer.AnimState:GetCurrentAnimationLength(), kleifileexists("anim/player.zip"),
      kleifileexists("anim/stone.zip"), kleifileexists("anim/other.zip"), kleifileexists("../data/anim/player.zip")`;
  for (const readsZips of [true, false]) {
    const { world, progress } = await start(install);
    expect(world.evalAll(lua)).toEqual([1.5, true, true, false, false]);
    expect(progress.some((message) => message.includes("2 zips"))).toBe(readsZips);
  }
});

test("DSTLAB_GAME names the game for every run", () => {
  const cwd = tempFolder({ "scripts.zip": tinyZip(), "help.lua": "print(Help())" });
  const env = { DSTLAB_GAME: "scripts.zip", DSTLAB_CACHE: join(cwd, "cache") };
  expect(dstlab(["run", "--quiet", "--script", "help.lua"], { cwd, env })).toMatchObject({
    status: 0,
    stdout: "helped\n",
  });
});

describe("the cache", () => {
  const written = (cache: string) => readdirSync(cache).map((key) => `${key} ${statSync(join(cache, key)).ino}`);

  test("goes by content: a copy of the scripts hits it, and an edit does not", async () => {
    const cache = ownCache();
    expect((await start(TINY)).progress).toContainEqual(INDEXING);
    const entries = written(cache);
    expect(entries.length).toBeGreaterThan(1);
    const copy = tempFolder();
    cpSync(TINY, copy, { recursive: true });
    expect((await start(copy)).progress).not.toContainEqual(INDEXING);
    expect(written(cache)).toEqual(entries);
    appendFileSync(join(copy, "scripts", "main.lua"), "Edited = true");
    const { world, progress } = await start(copy);
    expect(progress).toContainEqual(INDEXING);
    expect(world.eval("return Edited")).toBe(true);
  });

  test.each([
    ["deleted", (file: string) => rmSync(file)],
    ["cut short", (file: string) => writeFileSync(file, readFileSync(file).subarray(0, -3))],
    ["changed", (file: string) => writeFileSync(file, readFileSync(file).fill(55, 30, 34))],
  ])("is rebuilt when its entries are %s", async (_name, damage) => {
    const cache = ownCache();
    await start(TINY);
    for (const key of readdirSync(cache)) damage(join(cache, key));
    expect((await start(TINY)).world.eval("return Help()")).toBe("helped");
    expect((await start(TINY)).progress).not.toContainEqual(INDEXING);
  });

  test("is done without when it cannot be written", async () => {
    vi.stubEnv("DSTLAB_CACHE", join(tempFolder({ file: "" }), "file"));
    const { world, progress } = await start(TINY);
    expect(world.eval("return Help()")).toBe("helped");
    expect(progress.filter((message) => message.startsWith("Cannot write"))).toHaveLength(1);
  });
});
