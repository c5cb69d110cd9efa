import { type FindingKind, isInMod, type Place } from "../../diagnostics/index.ts";
import { type Entity, placeOfFunction } from "../../game/index.ts";
import { ipairs, pairs, toHost, toLua } from "../../vm/index.ts";
import { peek, valuesOf } from "../../world/explain/failure.ts";
import type { Side } from "../../world/index.ts";
import { LEAKED_ENTITY, LEAKED_LISTENER, LEAKED_TASK } from "./findings.ts";
import type { Origins } from "./origins.ts";
import type { Stage } from "./stage.ts";

/** Something that a mod has set up, and that will last. */
interface Remnant {
  readonly side: Side;
  readonly kind: FindingKind;
  readonly what: string;
  readonly at: Place;
}

const HINTS: ReadonlyMap<FindingKind, string> = new Map([
  [LEAKED_TASK, "Keep the task and Cancel() it when it is no longer wanted. Only an entity's own tasks end with it."],
  [
    LEAKED_LISTENER,
    "Undo it with RemoveEventCallback and the same function and source, or with the handler's Remove().",
  ],
  [LEAKED_ENTITY, "Remove() it when it has served: on unequipping, by a task, or on 'animover'."],
]);

const nameOf = (inst: Entity): string => (inst.HasTag("player") ? "the player" : `'${inst.prefab ?? "an entity"}'`);

/** Whether something is due that may yet remove the entity. */
function isFleeting(inst: Entity): boolean {
  const tasks = inst.pendingtasks ? pairs(inst.pendingtasks) : [];
  return tasks.some(([task]) => task.limit !== undefined) || inst.updatecomponents !== undefined;
}

function* remnantsOf(inst: Entity, origins: Origins): Generator<[FindingKind, string, Place | undefined]> {
  if ((!inst.persists || inst.prefab === undefined) && inst.Transform && !isFleeting(inst)) {
    yield [LEAKED_ENTITY, `entity${inst.prefab === undefined ? "" : ` '${inst.prefab}'`}`, origins.of(inst)];
  }
  for (const [task] of inst.pendingtasks ? pairs(inst.pendingtasks) : []) {
    if (task.limit === undefined) yield [LEAKED_TASK, `periodic task on ${nameOf(inst)}`, origins.of(task)];
  }
  for (const [event, byEntity] of inst.event_listeners ? pairs(inst.event_listeners) : []) {
    for (const fn of pairs(byEntity).flatMap(([, fns]) => ipairs(fns))) {
      yield [LEAKED_LISTENER, `listener for '${event}' on ${nameOf(inst)}`, origins.of(fn)];
    }
  }
}

function inputHandlers({ G }: Side): (Place | undefined)[] {
  const byEvent = valuesOf(toLua(G.TheInput)).flatMap((processor) => valuesOf(peek(processor, "events")));
  return byEvent.flatMap((handlers) =>
    pairs(toHost<object>(handlers)).map(([handler]) => placeOfFunction(peek(toLua(handler), "fn"))),
  );
}

/** What there is now, by side, kind and line. Tasks and listeners count only on the `older` entities. */
function census(stage: Stage, older: ReadonlySet<Entity>): Map<string, Remnant[]> {
  const counts = new Map<string, Remnant[]>();
  for (const [side, origins] of stage.origins) {
    const found = stage.on(side, () => [
      ...pairs(side.G.Ents).flatMap(([, inst]) =>
        [...remnantsOf(inst, origins)].filter(([kind]) => kind === LEAKED_ENTITY || older.has(inst)),
      ),
      ...inputHandlers(side).map((at) => [LEAKED_LISTENER, "input handler", at] as const),
    ]);
    for (const [kind, what, at] of found) {
      const key = `${side.role} ${what} ${at?.source}:${at?.line}`;
      if (at && isInMod(at)) counts.set(key, [...(counts.get(key) ?? []), { side, kind, what, at }]);
    }
  }
  return counts;
}

/**
 * Runs `round` twice, and reports what each run left more of. A mod may set something up once and for all, so what only
 * the first run leaves is no leak. `each` reads like "equipping and unequipping 'x'".
 */
export function watchForLeaks(stage: Stage, each: string, round: (number: 1 | 2) => void): void {
  const older = new Set(stage.simulation.sides.flatMap((side) => pairs(side.G.Ents).map(([, inst]) => inst)));
  const before = census(stage, older);
  round(1);
  const between = census(stage, older);
  round(2);
  for (const [key, remnants] of census(stage, older)) {
    const [first = 0, second = 0] = [before, between].map((counts) => counts.get(key)?.length ?? 0);
    const [remnant] = remnants;
    if (!remnant || second <= first || remnants.length <= second) continue;
    const { side, kind, what, at } = remnant;
    side.reporter.report(kind, `${each} leaves one more ${what} each time`, { hint: HINTS.get(kind), at });
  }
}
