import files from "folder:mods";
import { InputError } from "../../diagnostics/index.ts";
import { memoryTree } from "../../files/index.ts";
import { readMods } from "./archive.ts";
import type { Mod } from "./project.ts";

export const EXAMPLES: readonly Mod[] = readMods("mods", memoryTree(files));

export function exampleNamed(name: string): Mod {
  const example = EXAMPLES.find((mod) => mod.name === name);
  if (example) return example;
  throw new InputError(`There is no example "${name}". There are: ${EXAMPLES.map((mod) => mod.name).join(", ")}.`);
}
