import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { dstlab, root, tempFolder } from "../support/command.ts";
import { findGame } from "../support/tools.ts";
import { MODINFO } from "../support/worlds.ts";
import { errorsOf, faultsIn, filesOf, placesOf, TIMEOUT } from "./crashes.ts";

// Each folder restates a crash of a published mod.
const FOLDER = join(root, "test/check/real-crashes");
/** These stop a player from joining, and so would hide the others. */
const ALONE = ["client-field-set-on-server", "othermod-upvalue-hidden"];
const TWINS = readdirSync(FOLDER).filter((name) => existsSync(join(FOLDER, name, "mended")));

const game = findGame("check of real crashes");

/** Several cases as one mod, so that they share their boots. Each modmain.lua becomes a file that is imported. */
function merged(cases: string[], twin: "faulty" | "mended") {
  const files: Record<string, string> = { "modinfo.lua": MODINFO };
  for (const name of cases) {
    for (const [path, text] of Object.entries(filesOf(join(FOLDER, name, twin)))) {
      if (path !== "modinfo.lua") files[path === "modmain.lua" ? `${name}.lua` : path] = text;
    }
  }
  const importing = (name: string) =>
    `PrefabFiles = {} modimport("${name}") for _, file in ipairs(PrefabFiles) do table.insert(all, file) end`;
  files["modmain.lua"] = ["local all = {}", ...cases.map(importing), "PrefabFiles = all"].join("\n");
  return { mod: tempFolder(files), faults: faultsIn(files) };
}

describe.skipIf(!game)("on the game's scripts", { timeout: TIMEOUT }, () => {
  test("each crash is an error at its line, with a scenario that replays it", () => {
    const { mod, faults } = merged(
      TWINS.filter((name) => !ALONE.includes(name)),
      "faulty",
    );
    const errors = errorsOf(`${game}`, mod);
    expect(placesOf(errors)).toEqual(faults);
    for (const { scenario, message } of errors.filter((_, at) => at % 4 === 0)) {
      const script = join(tempFolder({ "replay.lua": scenario.source }), "replay.lua");
      const { stdout } = dstlab(["run", mod, ...scenario.flags, "--script", script, "--json", "--game", `${game}`], {
        timeout: TIMEOUT,
      });
      const replayed = JSON.parse(stdout).findings.find(({ severity }) => severity === "error");
      expect(message).toContain(replayed.message);
    }
  });

  test("no mended mod has an error", () => {
    expect(errorsOf(`${game}`, merged(TWINS, "mended").mod)).toEqual([]);
  });

  test("a field that only the server sets", () => {
    const { mod, faults } = merged(["client-field-set-on-server"], "faulty");
    expect(placesOf(errorsOf(`${game}`, mod, "--role", "client"))).toEqual(faults);
  });

  test("eleven faults of one mod do not hide each other", () => {
    const lines = [6, 7, 8, 9, 10, 11, 12, 15, 16, 20].map((line) => `modmain.lua:${line}`);
    const errors = errorsOf(`${game}`, merged(["many-triggers"], "faulty").mod, "--role", "host");
    const expected = [
      ...lines.map((place) => place.replace("modmain", "many-triggers")),
      "scripts/prefabs/pl_things.lua:13",
    ];
    expect(placesOf(errors)).toEqual(expected.sort());
  });

  test("two mods that clash only together are both named", () => {
    const mods = ["faulty", "companion"].map((name) => join(FOLDER, "othermod-upvalue-hidden", name));
    expect(errorsOf(`${game}`, ...mods, "--role", "host")).toMatchObject([
      { mod: "faulty", line: 13, clashesWith: "companion" },
    ]);
  });

  test("a wrapper that drops an argument is blamed, and not the mod that then crashes", () => {
    const errors = errorsOf(`${game}`, join(FOLDER, "blame"), "--role", "host");
    expect(errors).toMatchObject([{ mod: "wrapper", file: "modmain.lua", line: 4, clashesWith: "satchel" }]);
  });
});
