import { homedir } from "node:os";
import { InputError } from "../../diagnostics/index.ts";
import { createGameLayer, type GameScripts, indexScripts } from "../../world/game-scripts/index.ts";
import type { ScriptLayer } from "../../world/index.ts";
import { cacheFolder, DiskCache } from "./cache.ts";
import { openData } from "./data.ts";
import { buildAt, type GameLocation, locateGame, type Machine } from "./locate.ts";
import { readRegistry } from "./registry.ts";
import { readScripts } from "./scripts.ts";

/** A copy of the game on disk, read and surveyed. */
export interface GameOnDisk extends Omit<GameScripts, keyof GameLayerOptions> {
  readonly location: GameLocation;
  readonly digest: string;
}

export interface GameLayerOptions {
  readonly components?: "game" | "dstlab" | undefined;
  readonly prefabs?: "lazy" | "eager" | undefined;
  readonly onProgress?: ((message: string) => void) | undefined;
}

/** The script layer for the copy of the game at `path`, which may be `auto`. One layer serves any number of worlds. */
export function openGameLayer(
  path: string,
  { components = "game", prefabs = "lazy", onProgress = () => {} }: GameLayerOptions,
): ScriptLayer {
  if (components !== "game" && components !== "dstlab") {
    throw new InputError(`The components must be "game" or "dstlab", not "${String(components)}".`);
  }
  if (prefabs !== "lazy" && prefabs !== "eager") {
    throw new InputError(`The prefabs must be "lazy" or "eager", not "${String(prefabs)}".`);
  }
  return createGameLayer({ ...readGame(path, onProgress), components, prefabs, onProgress });
}

export function readGame(path: string, onProgress: (message: string) => void): GameOnDisk {
  const machine: Machine = { platform: process.platform, home: homedir(), env: process.env, registry: readRegistry };
  const location = locateGame(path, machine);
  const files = readScripts(location);
  const cache = new DiskCache(cacheFolder(machine), (folder) =>
    onProgress(`Cannot write to ${folder}, so every start will be slow. DSTLAB_CACHE names another folder`),
  );
  return {
    location,
    scripts: files.folder,
    digest: files.digest,
    index: indexScripts(files, cache, onProgress),
    build: buildAt(location),
    data: location.data === undefined ? undefined : openData(location.data, cache, onProgress),
    chunkCache: cache,
  };
}
