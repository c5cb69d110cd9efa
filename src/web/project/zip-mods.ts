import { memoryTree } from "../../files/index.ts";
import { packZip } from "../../files/pack.ts";
import type { Mod } from "./project.ts";

/** A zip with a folder for each mod, and `extra` text files beside them. */
export function zipMods(mods: readonly Mod[], extra: Readonly<Record<string, string>> = {}): Uint8Array<ArrayBuffer> {
  return packZip(
    [["", memoryTree(extra)], ...mods.map(({ name, files }) => [`${name}/`, memoryTree(files)] as const)],
    true,
  );
}
