import { didYouMean, type Explanation, type Place } from "../diagnostics/index.ts";
import { gameHas, gameNames, placeOfFunction } from "../built-in/index.ts";
import { type Failure, peek, type SideContext, sentences, stringKeys, valuesOf } from "./failure.ts";
import { EMPTY_PREFAB, UNKNOWN_PREFAB, UNKNOWN_STATE } from "./findings.ts";
import { knownPrefabs } from "./known-names.ts";
import { lacking } from "./lacking.ts";
import { findLine, literal, textAt } from "./mod-sources.ts";

export function unknownPrefab(
  context: SideContext,
  name: string,
  at: Place | undefined,
): Explanation & { message: string } {
  const defined = findLine(context.files, literal(name, "\\bPrefab\\W+"))?.source.replace(/^.*\/prefabs\/|\.lua$/g, "");
  const hint =
    defined === undefined
      ? sentences(didYouMean(name, knownPrefabs(context)), "A prefab of a mod needs its file in PrefabFiles.")
      : `Add "${defined}" to PrefabFiles in modmain.lua, and see that the file returns this prefab.`;
  return { kind: UNKNOWN_PREFAB, message: `no prefab '${name}' is registered, so SpawnPrefab gives nil`, hint, at };
}

/** Reads the game's log, where it mentions faults that it then goes on from. Both script layers log them alike. */
export class GameLog {
  /** The last prefab that could not be spawned. */
  private unspawned: Explanation | undefined;

  constructor(private readonly context: SideContext) {}

  notice(text: string): void {
    const [, what, name] =
      /^(?:.*\t)?(Can't find prefab|Failed to spawn|TRIED TO GO TO INVALID STATE)\s(\S+)/.exec(text) ?? [];
    if (name === undefined) return;
    if (what === "Can't find prefab") this.noticeUnknownPrefab(name);
    else if (what === "Failed to spawn") this.noticeEmptyPrefab(name);
    else this.noticeUnknownState(name);
  }

  /** An error that comes of the nil which `SpawnPrefab` gave belongs to the line that spawned. */
  explain({ message, nil, at }: Failure): Explanation | undefined {
    const spawned = this.unspawned?.at;
    if (!this.unspawned || !/^attempt to index.*nil value/.test(message)) return undefined;
    const assigned = nil && new RegExp(`\\b${nil.name}\\s*=`).test(textAt(this.context.files, spawned));
    const sameLine = at?.source === spawned?.source && at?.line === spawned?.line;
    return assigned || sameLine ? { ...this.unspawned, message: `${this.unspawned.message}: ${message}` } : undefined;
  }

  /** The name may have been given long before, to a component that uses it now. */
  private placeOf(name: string): Place | undefined {
    const { reporter, files } = this.context;
    const here = reporter.here();
    const written = literal(name).test(textAt(files, here)) ? here : findLine(files, literal(name));
    return written ?? here;
  }

  private noticeUnknownPrefab(name: string): void {
    const explanation = unknownPrefab(this.context, name, this.placeOf(name));
    this.unspawned = explanation;
    this.context.reporter.report(UNKNOWN_PREFAB, explanation.message, explanation);
  }

  private noticeEmptyPrefab(name: string): void {
    const { reporter, vm } = this.context;
    const at = placeOfFunction(peek(vm.globals, "Prefabs", name, "fn"));
    const hint = "End every branch of the constructor with 'return inst', also the one for clients.";
    reporter.report(EMPTY_PREFAB, `the constructor of '${name}' returns nothing`, { hint, at });
  }

  private noticeUnknownState(name: string): void {
    const { reporter, vm, builtIn } = this.context;
    // An action's handler that means "no state" by `false` gets just that.
    if (name === "false") return;
    const at = this.placeOf(name);
    if (builtIn && gameHas("states", name)) {
      const { kind = UNKNOWN_STATE, message = "", hint } = lacking(`the player's state '${name}'`);
      return reporter.report(kind, message, { hint, at });
    }
    const graphs = valuesOf(peek(vm.globals, "package", "loaded"));
    const known = [...graphs.flatMap((graph) => stringKeys(peek(graph, "states"))), ...gameNames("states")];
    const advice = known.includes(name)
      ? "Another stategraph has it. A player has two: 'wilson' on the server and 'wilson_client' on a client."
      : (didYouMean(name, known) ?? "Define it, as with AddStategraphState.");
    reporter.report(UNKNOWN_STATE, `the stategraph has no state '${name}'`, { hint: advice, at });
  }
}
