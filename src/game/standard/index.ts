import type { ScriptPack } from "../pack/pack.ts";
import { installPhysicsHelpers } from "./physics.ts";

/** What the constructor of an ordinary item calls. */
export const standardPack: ScriptPack = {
  install(game) {
    installPhysicsHelpers(game);
  },
};
