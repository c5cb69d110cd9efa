import { InputError, type Role } from "../diagnostics/index.ts";
import { type Limits, resolveLimits } from "../vm/index.ts";
import { builtInLayer } from "./built-in/index.ts";
import type { Settings, SimulationOptions } from "./settings.ts";

export const ROLES: readonly Role[] = ["host", "client", "dedicated"];
/** Ten seconds each way. */
export const LONGEST_LAG = 300;

export function resolveSettings(options: SimulationOptions): Settings {
  const { mods, role = "host", lag = 0, seed = 1, layer = builtInLayer } = options;
  if (!ROLES.includes(role)) throw new InputError(`The role must be host, client or dedicated, not "${role}".`);
  if (!Number.isSafeInteger(seed)) throw new InputError(`The seed must be a whole number, not ${seed}.`);
  checkLag(lag);
  const twice = mods.find((mod, index) => mods.findIndex((other) => other.name === mod.name) !== index);
  if (twice)
    throw new InputError(`Two mods have the folder name "${twice.name}", and the game tells mods apart by it.`);
  return { ...options, role, lag, seed, layer, limits: checkedLimits(options.limits) };
}

export function checkLag(lag: number): void {
  if (Number.isInteger(lag) && lag >= 0 && lag <= LONGEST_LAG) return;
  throw new InputError(`The lag must be a whole number of ticks from 0 to ${LONGEST_LAG}, not ${lag}.`);
}

export function checkedLimits(limits: Partial<Limits> = {}): Limits {
  try {
    return resolveLimits(limits);
  } catch (error) {
    throw error instanceof RangeError ? new InputError(error.message) : error;
  }
}
