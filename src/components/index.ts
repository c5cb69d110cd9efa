import { actionsPack } from "../game/actions/index.ts";
import type { ScriptPack } from "../game/index.ts";

/** Everything that the built-in script layer has beyond its core, in the order of installation. */
export const PACKS: readonly ScriptPack[] = [actionsPack];
