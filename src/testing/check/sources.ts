import { type FindingKind, MODS_ROOT, type Place, SYNTAX_ERROR } from "../../diagnostics/index.ts";
import { gameHas } from "../../game/index.ts";
import { globalUses, LuaError, type LuaTable, protect, toStringValue } from "../../vm/index.ts";
import { modEnvironments, peek, type Scene, stringKeys, valuesOf } from "../../world/explain/failure.ts";
import { MISSING_GLOBAL_PREFIX, UNDECLARED_GLOBAL } from "../../world/explain/findings.ts";
import {
  adviceOnAssignment,
  adviceOnPrefix,
  adviceOnUndeclared,
  adviceOnUnknownName,
} from "../../world/explain/globals.ts";
import { isDeclared } from "../../world/explain/known-names.ts";
import { modChunks, textAt } from "../../world/explain/mod-sources.ts";

type Use = ReturnType<typeof globalUses>[number] & { readonly at: Place };

const IMPORT = /^[^\n-]*\bmodimport\W+["']([^"']+?)(?:\.lua)?["']\s*\)?\s*$/gm;
/** After one of these, what a global name means cannot be told from the text. */
const CHANGES_ENVIRONMENT = /\bsetfenv\b|^\s*module\W/m;

/** modmain.lua and the files that it imports by name, at any depth. */
function importedChunks({ files }: Scene, root: string): Set<string> {
  const chunks = new Set([`${root}modmain.lua`]);
  for (const chunk of chunks) {
    for (const [, name] of files.sourceOf(chunk)?.matchAll(IMPORT) ?? []) chunks.add(`${root}${name}.lua`);
  }
  return chunks;
}

/** The files of a mod that run among the strict globals: those that were loaded there, and its components. */
function strictChunks({ files, vm }: Scene, env: LuaTable, root: string): string[] {
  const prefabFiles = valuesOf(env.get("PrefabFiles")).map((name) => `prefabs/${toStringValue(name)}`);
  const loaded = [...prefabFiles, ...stringKeys(peek(vm.globals, "package", "loaded"))];
  const paths = new Set(loaded.map((name) => `${root}scripts/${name.replaceAll(".", "/")}.lua`));
  return modChunks(files).filter((chunk) => paths.has(chunk) || chunk.startsWith(`${root}scripts/components/`));
}

function usesIn({ files, vm, reporter }: Scene, source: string): Use[] {
  const text = files.sourceOf(source) ?? "";
  const chunk = protect(() => vm.load(text, source));
  if (chunk instanceof LuaError) {
    const { message, hint, line } = reporter.findingOf(chunk);
    reporter.report({ ...SYNTAX_ERROR, severity: "warning" }, message, { hint, at: { source, line } });
    return [];
  }
  return CHANGES_ENVIRONMENT.test(text)
    ? []
    : globalUses(chunk).map((use) => ({ ...use, at: { source, line: use.line } }));
}

/** Finds the globals that would fail in lines that no trial reaches. Such a line may never run, so these are warnings. */
export function checkSources(scene: Scene): void {
  const { files, reporter } = scene;
  const everything = modChunks(files)
    .map((chunk) => files.sourceOf(chunk))
    .join("\n");
  /** Names that some mod may define by another route: as a field of `GLOBAL` or `env`, or through a string. */
  const mentioned = new Set(
    Array.from(
      everything.matchAll(/(?:GLOBAL|_G|\bG|env)\.(\w+)\s*=[^=]|(?:raw[sg]et|global)\(.*?["'](\w+)["']/gi),
      ([, a, b]) => a ?? b,
    ),
  );
  const warn = (kind: FindingKind, message: string, hint: string | undefined, at: Place): void =>
    reporter.report({ ...kind, severity: "warning" }, `${message}, so this line fails if it runs`, { hint, at });
  const exists = (name: string): boolean => isDeclared(scene, name) || gameHas("globals", name);

  for (const env of modEnvironments(scene)) {
    const root = `${MODS_ROOT}${toStringValue(env.get("modname"))}/`;
    const imported = importedChunks(scene, root);
    const strict = strictChunks(scene, env, root)
      .filter((chunk) => !imported.has(chunk))
      .flatMap((chunk) => usesIn(scene, chunk));
    const made = new Set(strict.flatMap(({ name, isWrite, inMain }) => (isWrite && inMain ? [name] : [])));
    for (const { name, isWrite, at } of strict) {
      if (exists(name) || made.has(name) || mentioned.has(name)) continue;
      made.add(name);
      const hint = isWrite ? adviceOnAssignment(name) : adviceOnUndeclared(scene, name, at);
      warn(UNDECLARED_GLOBAL, `the variable '${name}' is not declared`, hint, at);
    }

    const own = [...imported].flatMap((chunk) => usesIn(scene, chunk));
    const set = new Set(own.flatMap(({ name, isWrite }) => (isWrite ? [name] : [])));
    const seesGlobals = peek(env.metatable, "__index") !== undefined;
    for (const { name, at } of own) {
      const isKnown =
        env.get(name) !== undefined || set.has(name) || mentioned.has(name) || (seesGlobals && exists(name));
      // Reading nil is allowed here. Only calling or indexing it fails, and not where it has been tested.
      const fails = (): boolean =>
        new RegExp(`(?<![\\w.:])${name}\\s*[.:(\\[]`).test(textAt(files, at)) &&
        !new RegExp(`(?<![\\w.:])${name}\\s+(and|then|[~=]=)`).test(files.sourceOf(at.source) ?? "");
      if (isKnown || !fails()) continue;
      set.add(name);
      if (exists(name)) warn(MISSING_GLOBAL_PREFIX, `'${name}' is nil here`, adviceOnPrefix(name), at);
      else warn(UNDECLARED_GLOBAL, `nothing defines '${name}'`, adviceOnUnknownName(scene, name, at), at);
    }
  }
}
