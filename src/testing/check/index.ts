import { InputError, type Role } from "../../diagnostics/index.ts";
import { fromLuaString } from "../../vm/index.ts";
import { ROLES, type SimulationOptions } from "../../world/index.ts";
import { checkConflicts } from "./conflicts.ts";
import { checkModinfos } from "./modinfo.ts";
import { type CheckReport, Collection } from "./report.ts";
import { Session } from "./session.ts";
import { checkSources, loadedChunks } from "./sources.ts";
import { checkSpelling } from "./spelling.ts";

export { type CheckFinding, type CheckReport, summarize } from "./report.ts";

export interface CheckOptions extends Omit<SimulationOptions, "role" | "keepGoing" | "onFinding"> {
  /** All three, unless given. */
  readonly roles?: readonly Role[] | undefined;
  readonly onProgress?: ((message: string) => void) | undefined;
}

/** A client comes with a dedicated server, which then needs no run of its own unless the client fails. */
const ORDER: readonly Role[] = ["host", "client", "dedicated"];

/** Finds what would go wrong with the mods in the game, with no test written. Throws only `InputError`. */
export function checkMods({ roles = ROLES, onProgress, ...options }: CheckOptions): CheckReport {
  if (options.mods.length === 0) throw new InputError("Name a mod to check.");
  const collection = new Collection();
  const tried = new Set<string>();
  let serverWasTried = false;
  for (const [position, role] of ORDER.filter((each) => roles.includes(each)).entries()) {
    if (role === "dedicated" && serverWasTried) break;
    onProgress?.(`Loading as ${role}`);
    const session = new Session(options, role, collection);
    if (position === 0) {
      session.inspect((side) => {
        const { G, vm, reporter, files, engine } = side;
        const scene = { G, vm, reporter, files, engine, builtIn: side.settings.layer.kind === "built-in" };
        checkModinfos(scene);
        checkSpelling(scene, loadedChunks(scene));
        checkSources(scene);
        checkConflicts(options, side);
      });
    }
    const plans = session.subjects.map((subject) => {
      const prefab = fromLuaString(subject.prefab);
      onProgress?.(`As ${role}: spawning ${prefab}`);
      return { prefab, run: session.examine(subject) };
    });
    for (const [done, { prefab, run }] of plans.entries()) {
      onProgress?.(`As ${role}: trying ${prefab} (${done + 1} of ${plans.length})`);
      run();
      tried.add(prefab);
    }
    session.tryPlaying();
    serverWasTried = role === "client" && !session.clientFailed;
  }
  return collection.report([...tried]);
}
