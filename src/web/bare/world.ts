import { InputError } from "../../diagnostics/index.ts";
import { type ModInMemory, openModsInMemory, type ZippedMod } from "../../files/index.ts";
import { checkedLimits, checkOptionNames, type CommonOptions, openWorld, type World } from "../../world/index.ts";

export interface WorldOptions extends CommonOptions {
  readonly mods?: readonly (ModInMemory | ZippedMod)[] | undefined;
}

export function openPageWorld(options: WorldOptions): World {
  checkOptionNames(options, ["mods"]);
  const { mods = [], ...common } = options;
  if (!Array.isArray(mods)) throw new InputError("The option mods must be an array.");
  const limits = checkedLimits(common.limits);
  return openWorld({ ...common, mods: mods.flatMap((mod: ModInMemory | ZippedMod) => openModsInMemory(mod, limits)) });
}
