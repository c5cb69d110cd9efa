import { createHash } from "node:crypto";
import { InputError } from "../../diagnostics/index.ts";
import { type FileTree, Folder, subtree, zipTree } from "../../files/index.ts";
import { DEFAULT_LIMITS } from "../../vm/index.ts";
import { diskTree, readBytes } from "../disk-tree.ts";
import type { GameLocation } from "./locate.ts";

/** Files that tell the scripts of Don't Starve Together from a mod's, and from those of the single-player game. */
const LANDMARKS = ["main.lua", "gamelogic.lua", "networking.lua"];

export interface ScriptFiles {
  readonly folder: Folder;
  /** A hash of their content. */
  readonly digest: string;
}

/** Opens the scripts. A zip's files are inflated one by one, as they are read. */
export function readScripts({ scripts: path, isZip }: GameLocation): ScriptFiles {
  const zip = isZip ? readBytes(path) : undefined;
  const whole = zip ? zipTree(zip, path, DEFAULT_LIMITS) : diskTree(path);
  const tree = whole.paths.includes("scripts/main.lua") ? subtree(whole, "scripts/") : whole;
  const lacking = LANDMARKS.filter((file) => !tree.paths.includes(file));
  if (lacking.length > 0) {
    throw new InputError(`${path} does not hold the scripts of Don't Starve Together: it lacks ${lacking.join(", ")}.`);
  }
  const digest = zip ? createHash("sha1").update(zip).digest("hex") : digestOf(tree);
  return { folder: new Folder("scripts", tree), digest };
}

function digestOf(tree: FileTree): string {
  const hash = createHash("sha1");
  for (const path of tree.paths.filter((each) => each.endsWith(".lua"))) {
    const bytes = tree.read(path);
    hash.update(`${path} ${bytes.length}\n`).update(bytes);
  }
  return hash.digest("hex");
}
