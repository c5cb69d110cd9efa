import { existsSync, statSync } from "node:fs";
import { basename, dirname, relative, resolve, sep } from "node:path";
import { InputError } from "../../diagnostics/index.ts";
import { Folder, isModinfo, modsIn, subtree, type ZipLimits, zipTree } from "../../files/index.ts";
import { CONFIG_FILE } from "../../testing/specs/index.ts";
import { onDisk } from "../disk-errors.ts";
import { diskTree, isWithin, readBytes } from "../disk-tree.ts";
import { findMods, type FoundMod } from "../read-mods.ts";
import { findUserPath, namesIn } from "../user-paths.ts";

/** What a command line asks to have tested. */
export interface Target {
  /** The mod's folder or zip. */
  readonly source: string;
  /** Spec files, or folders of them, relative to the mod. Absent for all. */
  readonly paths: readonly string[] | undefined;
}

/** Each of `typed` is a mod, or a spec file or folder inside one. Without any, it is the working folder's mod. */
export function findTarget(typed: readonly string[], bare: boolean): Target {
  const [first = ".", ...rest] = typed;
  const start = locate(first);
  const source = /\.zip$/i.test(start) ? start : enclosingMod(start, bare);
  const inner = rest.map((each) => {
    // A spec may be named from the mod as well as from the working folder.
    if (!existsSync(findUserPath(each))) return each;
    if (isWithin(source, locate(each))) return within(source, locate(each));
    throw new InputError(`${each} is not in ${first}. One mod is tested at a time; --with loads others beside it.`);
  });
  const isWhole = typed.length === 0 || start === source || /^mod(main|info)\.lua$/i.test(basename(start));
  const paths = isWhole ? inner : [within(source, start), ...inner];
  return { source, paths: paths.length > 0 ? paths : undefined };
}

/** Reads the mod under test. With `bare` it may be any folder or zip. */
export function openTarget({ source }: Target, bare: boolean, limits: ZipLimits): FoundMod {
  if (bare) return openBare(source, limits);
  const names = namesIn(source);
  if (!names.some(isModinfo) && names.includes(CONFIG_FILE)) {
    throw new InputError(`${source} has no modinfo.lua. To run its specs without a world, as busted does, add --bare.`);
  }
  const [found, other] = findMods([source], limits);
  if (found && !other) return found;
  throw new InputError(`${source} holds several mods. Name one of them, such as ${found?.mod.name}.`);
}

function openBare(source: string, limits: ZipLimits): FoundMod {
  const name = basename(source).replace(/\.zip$/i, "");
  if (statSync(source).isDirectory()) return { mod: new Folder(name, diskTree(source)), directory: source };
  const tree = zipTree(readBytes(source), source, limits);
  const [mod] = tree.paths.some(isModinfo) ? modsIn(name, tree) : [];
  const top = /^(?!spec\/)[^/]+\//.exec(tree.paths[0] ?? "")?.[0] ?? "";
  return { mod: mod ?? new Folder(name, subtree(tree, tree.paths.every((path) => path.startsWith(top)) ? top : "")) };
}

function locate(typed: string): string {
  const path = findUserPath(typed);
  onDisk(typed, () => statSync(path));
  return resolve(path);
}

function within(folder: string, path: string): string {
  return relative(folder, path).split(sep).join("/");
}

/** The nearest folder, from `path` upwards, that is a mod or with `bare` the top of a busted suite. */
function enclosingMod(path: string, bare: boolean): string {
  const isFolder = statSync(path).isDirectory();
  const start = isFolder ? path : dirname(path);
  const isTop = (folder: string): boolean =>
    namesIn(folder).some((name) => isModinfo(name) || (bare && name === CONFIG_FILE));
  // Above a folder that is no part of a suite, an unrelated mod must not be taken for the one that was meant.
  if (isFolder && namesIn(start).some((name) => /^(spec|modmain\.lua)$/i.test(name))) return start;
  for (let folder = start; folder !== dirname(folder); folder = dirname(folder)) {
    if (isTop(folder)) return folder;
    if (bare && /^spec$/i.test(basename(folder)) && !isTop(dirname(folder))) return dirname(folder);
  }
  return start;
}
