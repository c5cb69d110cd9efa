import { InputError } from "../../diagnostics/index.ts";
import type { ScriptLayer } from "../../world/index.ts";

export interface GameLayerOptions {
  readonly components?: "game" | "dstlab" | undefined;
  readonly onProgress?: ((message: string) => void) | undefined;
}

export async function openGameLayer(path: string, _options: GameLayerOptions): Promise<ScriptLayer> {
  throw new InputError(`Cannot use the game's scripts at ${path}.`);
}
