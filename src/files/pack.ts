import { zipSync } from "fflate";
import type { FileTree } from "./folder.ts";

/** Fixed, so that the same files always give the same zip. */
const MODIFIED = new Date(2020, 0, 1);

/** Whether a path is a tool's or may hold secrets, and so is not passed on with a mod. `.busted` belongs to its specs. */
export function isPrivate(path: string): boolean {
  return path.split("/").some((part) => (part.startsWith(".") && part !== ".busted") || part === "node_modules");
}

/** A zip with each tree under its prefix, which is empty or ends in a slash. */
export function packZip(
  trees: readonly (readonly [prefix: string, tree: FileTree])[],
  compress: boolean,
): Uint8Array<ArrayBuffer> {
  const entries = trees.flatMap(([prefix, tree]) =>
    tree.paths.filter((path) => !isPrivate(path)).map((path) => [prefix + path, tree.read(path)] as const),
  );
  return new Uint8Array(zipSync(Object.fromEntries(entries), { level: compress ? 9 : 0, mtime: MODIFIED }));
}
