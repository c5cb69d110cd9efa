import { type Dirent, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import { InputError } from "../diagnostics/index.ts";
import type { FileTree } from "../files/index.ts";
import { onDisk } from "./disk-errors.ts";

const SKIPPED = new Set([".git", ".hg", ".svn", "node_modules", "__MACOSX"]);
const MOST_FILES = 200_000;

/** The files below a folder as it is now. A symbolic link counts only if it stays inside. */
export function diskTree(folder: string): FileTree {
  const root = onDisk(folder, () => realpathSync(folder));
  const paths: string[] = [];
  const outsideLinks: string[] = [];

  /** `ancestors` are the real folders on the way here, so that a link back to one is not followed round. */
  function walk(real: string, prefix: string, ancestors: readonly string[]): void {
    for (const entry of onDisk(real, () => readdirSync(real, { withFileTypes: true }))) {
      if (SKIPPED.has(entry.name)) continue;
      const path = prefix + entry.name;
      const target = entry.isSymbolicLink() ? linkTarget(join(real, entry.name)) : join(real, entry.name);
      if (target === undefined || ancestors.includes(target)) continue;
      if (entry.isSymbolicLink() && !isWithin(root, target)) {
        outsideLinks.push(path);
        continue;
      }
      const kind: Pick<Dirent, "isDirectory" | "isFile"> = entry.isSymbolicLink() ? statSync(target) : entry;
      if (++visited > MOST_FILES)
        throw new InputError(`${folder} has more than ${MOST_FILES} files, which is the limit.`);
      if (kind.isDirectory()) walk(target, `${path}/`, [...ancestors, target]);
      else if (kind.isFile()) paths.push(path);
    }
  }

  let visited = 0;
  walk(root, "", [root]);
  return { paths: paths.sort(), outsideLinks, read: (path) => readBytes(join(root, ...path.split("/"))) };
}

export function readBytes(file: string): Uint8Array {
  return onDisk(file, () => readFileSync(file));
}

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** Nothing for a link that dangles or loops. */
function linkTarget(link: string): string | undefined {
  try {
    return realpathSync(link);
  } catch {
    return undefined;
  }
}
