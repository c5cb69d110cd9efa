import { InputError, MODS_ROOT } from "../../diagnostics/index.ts";
import type { Folder } from "../../files/index.ts";
import { toLuaString } from "../../vm/index.ts";
import type { Core } from "../core.ts";
import { UNREADABLE_ANIMATION } from "../findings.ts";
import { hashOf } from "../hash.ts";
import { TICKS_PER_SECOND } from "../time.ts";
import type { Clip } from "../types.ts";
import { clipKey, readAnimationZip } from "./anim-file.ts";

const UNKNOWN_CLIP: Clip = { frames: TICKS_PER_SECOND / 2, frameRate: TICKS_PER_SECOND };
const ANIMATION_ZIP = /^anim\/.*\.zip$/i;

/** How long animations last: as a scenario says, else as a mod's zips do, else as the game's do, else half a second. */
export class Clips {
  /** By the hash of the animation's name. */
  overrides = new Map<number, Clip>();
  private fromMods: Map<string, Clip> | undefined;

  constructor(private readonly core: Core) {}

  override(name: string, seconds: number): void {
    this.overrides.set(hashOf(name), { frames: seconds * TICKS_PER_SECOND, frameRate: TICKS_PER_SECOND });
  }

  find(bank: string | number, name: string | number): Clip {
    const overridden = this.overrides.size > 0 ? this.overrides.get(hashOf(name)) : undefined;
    if (overridden) return overridden;
    this.fromMods ??= new Map(this.core.files.mods.flatMap((mod) => this.readMod(mod)));
    if (this.fromMods.size === 0 && !this.core.assets) return UNKNOWN_CLIP;
    const key = clipKey(hashOf(bank), name);
    return this.fromMods.get(key) ?? this.core.assets?.clip(key) ?? UNKNOWN_CLIP;
  }

  private readMod({ name, tree }: Folder): [string, Clip][] {
    const { vm, reporter } = this.core;
    return tree.paths
      .filter((path) => ANIMATION_ZIP.test(path))
      .flatMap((path) => {
        try {
          return [...readAnimationZip(tree.read(path), path, vm.limits)];
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          const at = { source: toLuaString(`${MODS_ROOT}${name}/${path}`) };
          reporter.report(UNREADABLE_ANIMATION, toLuaString(error.message), { at });
          return [];
        }
      });
  }
}
