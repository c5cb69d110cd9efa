import { InputError, MODS_ROOT } from "../../diagnostics/index.ts";
import type { Folder } from "../../files/index.ts";
import { type Limits, toLuaString, untracked } from "../../vm/index.ts";
import type { Runtime } from "../runtime.ts";
import { UNREADABLE_ANIMATION } from "../findings.ts";
import { hashOf } from "../hash.ts";
import { TICKS_PER_SECOND } from "../time.ts";
import type { Clips } from "../types.ts";
import { clipKey, readAnimationZip } from "./anim-file.ts";

/** Stands for an animation that no file has. */
export const UNKNOWN: Clips = lasting(0.5);
const ANIMATION_ZIP = /^anim\/.*\.zip$/i;

/** An animation of that length from every side. */
export function lasting(seconds: number): Clips {
  return [{ frames: seconds * TICKS_PER_SECOND, frameRate: TICKS_PER_SECOND, facings: ~0 }];
}

interface ModClips {
  readonly clips: [key: string, clips: Clips][];
  readonly unreadable: [path: string, message: string][];
}

/** A large mod's zips take seconds to read, and each side needs them. */
const byMod = untracked(new WeakMap<Folder, ModClips>());

function readClips({ tree }: Folder, limits: Limits): ModClips {
  const read: ModClips = { clips: [], unreadable: [] };
  for (const path of tree.paths.filter((each) => ANIMATION_ZIP.test(each))) {
    try {
      for (const entry of readAnimationZip(tree.read(path), path, limits)) read.clips.push(entry);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      read.unreadable.push([path, error.message]);
    }
  }
  return read;
}

/** How long animations last: as a scenario says, else as a mod's zips do, else as the game's do, else half a second. */
export class ClipLibrary {
  /** By the hash of the animation's name. */
  private readonly overrides = new Map<number, Clips>();
  private fromMods: Map<string, Clips> | undefined;

  constructor(private readonly runtime: Runtime) {}

  override(name: string, seconds: number): void {
    this.overrides.set(hashOf(name), lasting(seconds));
  }

  find(bank: string | number, name: string | number): Clips {
    const overridden = this.overrides.size > 0 ? this.overrides.get(hashOf(name)) : undefined;
    if (overridden) return overridden;
    this.fromMods ??= untracked(new Map(this.runtime.files.mods.flatMap((mod) => this.readMod(mod))));
    if (this.fromMods.size === 0 && !this.runtime.assets) return UNKNOWN;
    const key = clipKey(hashOf(bank), name);
    return this.fromMods.get(key) ?? this.runtime.assets?.clips(key) ?? UNKNOWN;
  }

  private readMod(mod: Folder): ModClips["clips"] {
    const { vm, reporter } = this.runtime;
    const read = byMod.get(mod) ?? readClips(mod, vm.limits);
    byMod.set(mod, read);
    for (const [path, message] of read.unreadable) {
      const at = { source: toLuaString(`${MODS_ROOT}${mod.name}/${path}`) };
      reporter.report(UNREADABLE_ANIMATION, toLuaString(message), { at });
    }
    return read.clips;
  }
}
