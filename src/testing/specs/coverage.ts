import { splitModPath } from "../../diagnostics/index.ts";
import { type Folder, normalizePath } from "../../files/index.ts";
import { createVm, fromLuaString, LuaSyntaxError, toLuaString, type Vm } from "../../vm/index.ts";
import { isHidden } from "./discover.ts";
import type { Coverage } from "./results.ts";

const TEST_CODE = /^(specs?|tests?)\/|_spec\.lua$|^scenario\.lua$/i;

/** The mod's own Lua file that a chunk came from, if that is code under test. */
export function coveredFile(mod: Folder, chunkName: string): string | undefined {
  const path = fromLuaString(chunkName).replace(/^@/, "");
  const inMod = splitModPath(path);
  const isOwn = inMod ? inMod.mod === mod.name : chunkName.startsWith("@");
  const file = isOwn ? mod.find(normalizePath(inMod?.file ?? path)) : undefined;
  return file !== undefined && isUnderTest(file) ? file : undefined;
}

function isUnderTest(file: string): boolean {
  return /\.lua$/i.test(file) && !TEST_CODE.test(file) && !isHidden(file);
}

/** What a state has counted so far. */
export function coverageOf(mod: Folder, vm: Vm): [file: string, lines: ReadonlyMap<number, number>][] {
  return vm.coverage().flatMap(({ chunkName, lines }) => {
    const file = coveredFile(mod, chunkName);
    return file === undefined ? [] : [[file, lines] as const];
  });
}

export function addCoverage(total: Coverage, more: Iterable<readonly [string, ReadonlyMap<number, number>]>): void {
  for (const [file, lines] of more) {
    const sums = total.get(file) ?? new Map<number, number>();
    total.set(file, sums);
    for (const [line, hits] of lines) sums.set(line, (sums.get(line) ?? 0) + hits);
  }
}

/** Adds the files that no test loaded, with no line run. Editors' type files and what does not compile are left out. */
export function addUnloadedFiles(total: Coverage, mod: Folder): void {
  const vm = createVm({ coverage: () => true });
  for (const file of mod.tree.paths.filter((path) => isUnderTest(path) && !total.has(path))) {
    const { source } = mod.source(file);
    try {
      if (!source.startsWith("---@meta")) vm.load(source, toLuaString(`@${file}`));
    } catch (error) {
      if (!(error instanceof LuaSyntaxError)) throw error;
    }
  }
  addCoverage(total, coverageOf(mod, vm));
}
