import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { root, tempFolder } from "../support/command.ts";
import { findGame } from "../support/tools.ts";
import { MODINFO } from "../support/worlds.ts";
import { errorsOf, faultsIn, filesOf, placesOf, TIMEOUT } from "./crashes.ts";

// Model-written mods of one crash each. They are checked one by one, as only a small mod gets every kind of trial.
const FOLDER = join(root, "test/check/more-crashes");
const CASES = readFileSync(join(FOLDER, "cases.tsv"), "utf8")
  .trimEnd()
  .split("\n")
  .slice(1)
  .map((line) => line.split("\t").slice(0, 2));

const game = findGame("check of more crashes");

function check(name: string, twin: "faulty" | "mended", role: string) {
  const files = { "modinfo.lua": MODINFO, ...filesOf(join(FOLDER, name, twin)) };
  const companions = [join(FOLDER, name, "companion")].filter((folder) => existsSync(folder));
  const found = placesOf(errorsOf(`${game}`, tempFolder(files), ...companions, "--role", role));
  return { found, faults: faultsIn(files) };
}

describe.skipIf(!game).each(CASES)("%s", { timeout: TIMEOUT }, (name, role) => {
  test("is an error at its line", () => {
    const { found, faults } = check(name, "faulty", role);
    expect(faults).toHaveLength(1);
    expect(found).toContain(faults[0]);
  });

  test("is no error once mended", () => {
    expect(check(name, "mended", role).found).toEqual([]);
  });
});
