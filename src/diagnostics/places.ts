import { type StackFrame, stackFrames } from "../vm/index.ts";
import type { Place } from "./finding.ts";

/** Where the game keeps mods, seen from its working folder. A mod's chunks are named `../mods/FOLDER/path.lua`. */
export const MODS_ROOT = "../mods/";

/** Splits a path under `MODS_ROOT` into the mod's folder and the rest. */
export function splitModPath(path: string): { mod: string; file: string } | undefined {
  if (!path.startsWith(MODS_ROOT)) return undefined;
  const [mod = "", ...rest] = path.slice(MODS_ROOT.length).split("/");
  return { mod, file: rest.join("/") };
}

export function isInMod(place: Place): boolean {
  return place.source.startsWith(MODS_ROOT);
}

/** The innermost line of a mod on the stack, if a mod is running. Keep it to report a fault that only shows later. */
export function modPlace(frames: readonly StackFrame[] = stackFrames()): Place | undefined {
  const frame = frames.find(isInMod);
  return frame && { source: frame.source, line: frame.line };
}
