import template from "folder:lua/init";
import { existsSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import manifest from "../../../package.json" with { type: "json" };
import { InputError } from "../../diagnostics/index.ts";
import { isModinfo, noModinfo } from "../../files/index.ts";
import { onDisk } from "../disk-errors.ts";
import { findUserPath, namesIn } from "../user-paths.ts";

type Files = readonly (readonly [path: string, text: string])[];

const TYPES = "types/dstlab.lua";
const EDITOR_SETTINGS = ".luarc.json";

/** Writes a new mod, and gives the paths of its files. It overwrites nothing: one file in the way stops it all. */
export function writeMod(folder: string): string[] {
  if (existsSync(folder) && !statSync(folder).isDirectory()) throw new InputError(`${folder} is a file, not a folder.`);
  const name = basename(resolve(folder));
  const files = Object.entries(template).map(([path, text]) => [rename(path, name), rename(text, name)] as const);
  const taken = namesIn(folder).find(isModinfo) ?? files.find(([path]) => existsSync(join(folder, path)))?.[0];
  if (taken === undefined) return write(folder, files);
  throw new InputError(`${folder} already has ${taken}, so nothing was written. For a mod that exists, use --types.`);
}

/** Writes the annotations into a mod, and the settings that make an editor use them unless it has its own. */
export function writeTypes(typed: string): string[] {
  const folder = findUserPath(typed);
  if (!namesIn(folder).some(isModinfo)) throw noModinfo(typed, namesIn(folder));
  const isWanted = (path: string): boolean =>
    path === TYPES || (path === EDITOR_SETTINGS && !existsSync(join(folder, path)));
  return write(
    folder,
    Object.entries(template).filter(([path]) => isWanted(path)),
  );
}

/** The template is a working mod called My Mod, whose prefab is `my_wand`. */
function rename(text: string, folderName: string): string {
  const words = folderName.match(/[\p{L}\p{N}]+/gu) ?? ["my", "mod"];
  const latin = folderName.toLowerCase().match(/[a-z][a-z0-9]*/g) ?? ["my"];
  const prefab = `${latin.join("_")}_wand`;
  const replacements: Readonly<Record<string, string>> = {
    "My Mod": words.map((word) => word.replace(/^[a-z]/, (letter) => letter.toUpperCase())).join(" "),
    my_wand: prefab,
    MY_WAND: prefab.toUpperCase(),
    "dstlab@latest": `${manifest.name}@${manifest.version}`,
  };
  return text.replace(new RegExp(Object.keys(replacements).join("|"), "g"), (found) => replacements[found] ?? found);
}

function write(folder: string, files: Files): string[] {
  for (const [path, text] of files) {
    const file = join(folder, path);
    onDisk(dirname(file), () => mkdirSync(dirname(file), { recursive: true }), "write");
    onDisk(file, () => writeFileSync(file, text), "write");
  }
  return files.map(([path]) => path);
}
