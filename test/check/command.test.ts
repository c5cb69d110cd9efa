import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { command } from "../cli/in-process.ts";
import { tempFolder } from "../support/command.ts";
import { MODINFO } from "../support/worlds.ts";
import { check, onEquip, stick } from "./stick.ts";

const TWO_FAULTS = stick({
  main: 'GLOBAL.TheInput:AddKeyDownHandler(GLOBAL.KEY_R, function() GLOBAL.error("key") end)',
  top: "local function never() end",
  ...onEquip('owner:DoTaskInTime(6, function() error("late") end)'),
});

test("each error is named as it is found, and its scenario replays it", async () => {
  const [mod, out] = [tempFolder(TWO_FAULTS), tempFolder({})];
  const { stdout, stderr } = await command(["check", mod, "--role", "client", "--scenarios", out]);
  expect(stderr.match(/^Found at .*: (key|late)/gm)).toHaveLength(2);
  const replays = [...stdout.matchAll(/replay: dstlab (.*)/g)].map(([, words]) => words.split(" "));
  expect(readdirSync(out)).toEqual(["1-lua-error.lua", "2-lua-error.lua"]);
  const failures = [];
  for (const words of replays) failures.push(JSON.parse((await command([...words, "--json"])).stdout).findings[0]);
  expect(failures).toMatchObject([
    { message: "key", file: "modmain.lua" },
    { message: "late", file: "scripts/prefabs/stick.lua" },
  ]);
});

test("the functions that did not run are listed, and their lines are in the LCOV file", async () => {
  const mod = tempFolder({
    ...stick({ top: "local function never()\nreturn 1\nend" }),
    "scripts/unused.lua": "return function() end",
  });
  const lcov = join(tempFolder({}), "lcov.info");
  const { stdout } = await command(["check", mod, "--role", "host", "--lcov", lcov]);
  expect(stdout).toMatch(/no faults in what ran\.\nRan 1 of 3 functions \(33%\).*\n.*stick\.lua:1\n.*unused\.lua:1\n$/);
  expect(readFileSync(lcov, "utf8")).toMatch(/stick\.lua\nDA:1,[1-9]\d*\nDA:2,0\n/);
});

test("shards share the trials out, and between them find all", async () => {
  const mod = tempFolder(TWO_FAULTS);
  const found = [];
  for (const shard of ["1/2", "2/2"]) {
    const { stdout } = await command(["check", mod, "--role", "host", "--json", "--shard", shard]);
    found.push(JSON.parse(stdout).findings.map(({ message }) => message.split(",")[0]));
  }
  expect(found.flat()).toHaveLength(2);
  expect(found.flat()).toEqual(expect.arrayContaining(["key", "late"]));
});

test("each value of an option is tried", async () => {
  const choices =
    "{ { description = 'a', data = 1 }, { description = 'b', data = 2 }, { description = 'c', data = false } }";
  const files = {
    "modinfo.lua": `${MODINFO}configuration_options = { { name = "power", default = 1, options = ${choices} } }`,
  };
  const { findings } = await check(stick({ main: 'local _ = GetModConfigData("power") * 2', files }));
  expect(findings).toMatchObject([
    { line: 3, scenario: { flags: ["--role", "host", "--config", "mod0:power=false"] } },
  ]);
});

test("a callback that returns the wrong kind of value is named", async () => {
  const common = `local reticule = inst:AddComponent("aoetargeting").reticule reticule.mouseenabled = true
    reticule.reticuleprefab = "reticuleaoe" reticule.targetfn = function() return Vector3(1, 0, 0) end
    reticule.mousetargetfn = function(_, point) return point:Get() end`;
  const { findings } = await check(
    stick({ common, server: 'inst:AddComponent("aoespell"):SetSpellFn(function() end)' }),
  );
  expect(findings).toMatchObject([
    {
      code: "wrong-return",
      line: 8,
      message: expect.stringContaining("mousetargetfn returns number, number, number, where a Vector3"),
    },
  ]);
});
