import { readdirSync, readFileSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { fileURLToPath } from "node:url";

export const fixture = (path: string) => fileURLToPath(new URL(`fixtures/${path}`, import.meta.url));

/** A folder of text files as a mod in memory. */
export function modAt(folder: string) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = entries.map((entry) => join(entry.parentPath, entry.name));
  const files = paths.map((path) => [relative(folder, path).replaceAll("\\", "/"), readFileSync(path, "utf8")]);
  return { name: basename(folder), files: Object.fromEntries(files) as Record<string, string> };
}

export const SLING_FILE = "scripts/prefabs/sling.lua";

/** A charged weapon that prints `shot TICKS ROTATION` and does 25 damage seven units ahead, with `files` laid over it. */
export function sling(files: Record<string, string> = {}) {
  const mod = modAt(fixture("sling"));
  return { ...mod, files: { ...mod.files, ...files } };
}
