import { createHash } from "node:crypto";
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../diagnostics/index.ts";
import { type Clip, type GameAssets, readAnimationZip } from "../../engine/index.ts";
import { staysInside } from "../../files/paths.ts";
import { DEFAULT_LIMITS, fromLuaString } from "../../vm/index.ts";
import { readBytes } from "../disk-tree.ts";
import { namesIn } from "../user-paths.ts";
import type { DiskCache } from "./cache.ts";

/** An install's data folder. The lengths of its animations are read when the first is asked for, and kept in the cache. */
export function openData(data: string, cache: DiskCache, onProgress: (message: string) => void): GameAssets {
  let clips: ReadonlyMap<string, Clip> | undefined;

  function loadClips(): Map<string, Clip> {
    const zips = namesIn(join(data, "anim"))
      .filter((name) => name.endsWith(".zip"))
      .map((name) => join(data, "anim", name));
    // Reading a gigabyte of art to hash it would cost what the cache saves, so sizes and dates stand for it.
    const stamps = zips.map((zip) => {
      const stats = statSync(zip, { throwIfNoEntry: false });
      return `${zip} ${stats?.size} ${stats?.mtimeMs}`;
    });
    const key = `animations-1-${createHash("sha1").update(stamps.join("\n")).digest("hex")}`;
    return new Map(
      cache.remember(key, () => {
        onProgress(`Reading the lengths of the animations in ${zips.length} zips, once`);
        return zips.flatMap(clipsIn);
      }),
    );
  }

  function clipsIn(zip: string): [string, Clip][] {
    try {
      return [...readAnimationZip(readBytes(zip), zip, DEFAULT_LIMITS)];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      onProgress(error.message);
      return [];
    }
  }

  return {
    exists: (path) => staysInside(path) && existsSync(join(data, fromLuaString(path))),
    clip: (key) => (clips ??= loadClips()).get(key),
  };
}
