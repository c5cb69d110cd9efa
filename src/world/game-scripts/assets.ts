import { isInMod, MODS_ROOT } from "../../diagnostics/index.ts";
import { type Asset, reportMissingAsset, watchAssets } from "../../game/index.ts";
import { refuseMissingAsset } from "../../game/prefabs/assets.ts";
import { ipairs, type List, type StackFrame, stackFrames, toHost } from "../../vm/index.ts";
import type { Side } from "../side.ts";
import { globalTable, intercept } from "./globals.ts";

function isRunning(frames: readonly StackFrame[], name: string): boolean {
  return frames.some((frame) => frame.name === name && !isInMod(frame));
}

/**
 * Turns the game's assertion for a missing asset, which names no line of the mod, into a finding. When
 * `resolvefilepath` has tried every mod and is about to fail, it is told that the game has the file. Call the function
 * that this gives once the game's `Asset` exists.
 */
export function watchMissingAssets(side: Side): () => void {
  const missing = new Set<string>();
  intercept(side.vm.globals, "kleifileexists", (exists, path) => {
    const found = exists(path);
    if (found === true || typeof path !== "string" || path.startsWith(MODS_ROOT)) return found;
    const frames = stackFrames();
    if (!isRunning(frames, "resolvefilepath")) return false;
    if (isRunning(frames, "RegisterPrefabsImpl")) missing.add(path);
    else if (frames.some(isInMod)) refuseMissingAsset(side, path);
    return true;
  });

  return () => {
    const placeOf = watchAssets(side);
    intercept(globalTable(side, "Sim"), "RegisterPrefab", (_register, _sim, name, assets) => {
      if (missing.size === 0) return undefined;
      for (const asset of ipairs(toHost<List<Asset>>(assets))) {
        const at = missing.has(asset.file) ? placeOf(asset) : undefined;
        if (at) reportMissingAsset(side, asset.file, String(name), at);
      }
      return undefined;
    });
  };
}
