import examples from "examples:all";
import { InputError } from "../../diagnostics/index.ts";
import type { Mod } from "./project.ts";

export const EXAMPLE_NAMES: readonly string[] = [...examples.keys()];

export async function fetchExample(name: string): Promise<Mod> {
  const fetchFiles = examples.get(name);
  if (!fetchFiles) throw new InputError(`There is no example "${name}". There are: ${EXAMPLE_NAMES.join(", ")}.`);
  return { name, files: (await fetchFiles()).default };
}
