import { InputError } from "../diagnostics/index.ts";
import {
  type CommonOptions,
  checkedLimits,
  checkOptionNames,
  enabledMods,
  type SimulationOptions,
} from "../world/index.ts";
import { withEagerTiering } from "./game/tiering.ts";
import { heapIsFull } from "./heap.ts";
import { precompiled } from "./precompiled.ts";
import { type ModSource, readMods, readOverridesAt } from "./read-mods.ts";

export interface WorldOptions extends CommonOptions {
  readonly mods?: readonly ModSource[] | undefined;
  /** The path of a server's `modoverrides.lua`. Only those of `mods` that it enables are loaded, with its options. */
  readonly overrides?: string | undefined;
  /**
   * The game's own scripts, in place of the built-in layer: an install folder, scripts.zip, an unpacked folder, or
   * `"auto"`. The default is the environment variable `DSTLAB_GAME`; `false` means the built-in layer even so.
   */
  readonly game?: string | false | undefined;
  /** With `game`: whose aiming components and player controller to use. The default is the game's. */
  readonly components?: "game" | "dstlab" | undefined;
  /** With `game`: `eager` loads all of the game's prefab files at the start, as the game does, which is slower. */
  readonly prefabs?: "lazy" | "eager" | undefined;
  /** Hears what a slow start is busy with. */
  readonly onProgress?: ((message: string) => void) | undefined;
}

/** Reads from disk all that the options name. The result can open any number of worlds. `tiering` is `lazy` for work that runs little of its code twice. */
export async function loadOptions(
  options: WorldOptions,
  tiering: "eager" | "lazy" = "eager",
): Promise<SimulationOptions> {
  checkOptionNames(options, ["mods", "overrides", "game", "components", "prefabs", "onProgress"]);
  const { mods = [], game = process.env.DSTLAB_GAME, components, prefabs, onProgress, ...common } = options;
  if (!Array.isArray(mods)) throw new InputError("The option mods must be an array.");
  const overrides = common.overrides === undefined ? undefined : readOverridesAt(common.overrides);
  const enabled = enabledMods(readMods(mods, checkedLimits(common.limits)), overrides);
  const loaded = { ...common, heapIsFull, chunkCache: precompiled, overrides, mods: enabled };
  if (!game && components === "game")
    throw new InputError("The game's components need the game's scripts: add --game.");
  if (!game) return loaded;
  const { openGameLayer } = await import("./game/index.ts");
  const layer = openGameLayer(game, { components, prefabs, onProgress });
  return { ...loaded, layer: tiering === "eager" ? withEagerTiering(layer) : layer };
}
