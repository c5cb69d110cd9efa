import type { Role } from "../diagnostics/index.ts";

/** The name under which a trial's steps run. */
export const SCENARIO_FILE = "check-scenario.lua";

/** What leads to a finding: `dstlab run MODS FLAGS --script FILE` plays it, given the flags that the check had. */
export interface Scenario {
  readonly flags: readonly string[];
  /** Lua, in ASCII. It is empty if loading the mods is enough. */
  readonly source: string;
}

/** A world in which trials are played. */
export interface Venue {
  readonly role: Role;
  readonly world?: "cave";
  /** Options that differ from the user's, by `folder:name`. */
  readonly config?: Readonly<Record<string, string>>;
}

/** One of the worlds of a check. */
export interface Setup extends Venue {
  /** For small, medium, large and huge mods. Where there is none, no prefab is tried. */
  readonly depths: readonly Depth[];
  /** Among the roles, which come before the caves and the other options. */
  readonly isFirst?: boolean;
  readonly isLast?: boolean;
}

/**
 * -1: each thing is only spawned. 0: it is met. 1: it is also used in each usual way. 2: also in the odd ways. 3: also in
 * combinations of them.
 */
export type Depth = -1 | 0 | 1 | 2 | 3;

export const least = (a: Depth, b: Depth): Depth => (a < b ? a : b);

/** A line of Lua, or ticks to pass. */
export type Step = string | { readonly ticks: number; readonly stride: number };

/** A Lua string as a literal in ASCII. */
export function quote(bytes: string): string {
  return `"${bytes.replace(/[^ !#-[\]-~]/g, (byte) => `\\${String(byte.charCodeAt(0)).padStart(3, "0")}`)}"`;
}

function luaOf(step: Step): string {
  if (typeof step === "string") return step;
  return step.stride === 1 ? `sim.step(${step.ticks})` : `sim.step(${step.ticks}, ${step.stride})`;
}

/** Waits that follow each other become one, where that passes the same ticks. */
function joined(steps: readonly Step[]): Step[] {
  const all: Step[] = [];
  for (const step of steps) {
    const last = all.at(-1);
    const goesOn = typeof step === "object" && typeof last === "object" && last.stride === step.stride;
    if (goesOn && last.ticks % last.stride === 0) all[all.length - 1] = { ...step, ticks: last.ticks + step.ticks };
    else all.push(step);
  }
  return all;
}

export function scenarioOf({ role, world, config = {} }: Venue, steps: readonly Step[]): Scenario {
  const options = Object.entries(config).flatMap(([name, value]) => ["--config", `${name}=${value}`]);
  return {
    flags: ["--role", role, ...(world ? ["--world", world] : []), ...options],
    source: joined(steps)
      .map((step) => `${luaOf(step)}\n`)
      .join(""),
  };
}
