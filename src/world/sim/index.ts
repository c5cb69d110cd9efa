import { HostFunction, LuaTable, type LuaValue, NO_RESULTS } from "../../vm/index.ts";
import type { Side } from "../side.ts";
import type { Simulation } from "../simulation.ts";
import type { SimContext, SimFunctions } from "./define.ts";
import { helperFunctions } from "./helpers.ts";
import { inputFunctions } from "./input.ts";
import { serverFunctions } from "./server.ts";
import { stageFunctions } from "./stage.ts";

/** Everything in the `sim` table. */
export const SIM_FUNCTIONS: SimFunctions = {
  ...stageFunctions,
  ...inputFunctions,
  ...serverFunctions,
  ...helperFunctions,
};

/** Gives a side the global `sim`, with `sim.role`. */
export function installSim(simulation: Simulation, side: Side): void {
  const context: SimContext = { simulation, side };
  const sim = new LuaTable();
  for (const [name, entry] of Object.entries(SIM_FUNCTIONS)) {
    const nothing = entry.returns ? undefined : NO_RESULTS;
    sim.set(name, new HostFunction(name, (...args: LuaValue[]) => entry.run(context, ...args) ?? nothing));
  }
  sim.set("role", side.role);
  side.vm.globals.set("sim", sim);
}
