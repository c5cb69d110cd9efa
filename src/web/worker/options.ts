import { Folder, memoryTree } from "../../files/index.ts";
import type { SimulationOptions } from "../../world/index.ts";
import type { Project } from "../project/project.ts";

/** Tighter than the command's, so that an endless loop shows its line within a moment and a tab keeps its memory. */
const LIMITS: SimulationOptions["limits"] = {
  tickInstructions: 50_000_000,
  loadInstructions: 200_000_000,
  memoryBytes: 256 * 1024 * 1024,
};

export function simulationOptions({ mods, settings }: Project): SimulationOptions {
  return { ...settings, mods: mods.map(({ name, files }) => new Folder(name, memoryTree(files))), limits: LIMITS };
}
