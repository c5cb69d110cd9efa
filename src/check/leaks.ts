import { type FindingKind, isInMod, type Place } from "../diagnostics/index.ts";
import { type Entity, FRAMES, placeOfFunction } from "../built-in/index.ts";
import { ipairs, pairs, toHost, toLua } from "../vm/index.ts";
import { peek, valuesOf } from "../explain/index.ts";
import type { Side } from "../world/index.ts";
import { entitiesWith } from "./entities.ts";
import { LEAKED_ENTITY, LEAKED_LISTENER, LEAKED_TASK } from "./findings.ts";
import type { Origins } from "./origins.ts";
import type { Stage } from "./stage.ts";
import { isFixture, standsAlone } from "./subjects.ts";
import { wait } from "./waiting.ts";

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

/** An effect that ends with its animation, or fades by a periodic task, is gone after this many ticks. */
const TIME_TO_FADE = 10 / FRAMES;

const nameOf = (inst: Entity): string => (inst.HasTag("player") ? "the player" : `'${inst.prefab ?? "an entity"}'`);

/** Whether something is due that may yet remove the entity. */
function isFleeting(inst: Entity): boolean {
  const tasks = inst.pendingtasks ? pairs(inst.pendingtasks) : [];
  return tasks.some(([task]) => task.limit !== undefined) || inst.updatecomponents !== undefined;
}

function* remnantsOf(
  inst: Entity,
  origins: Origins,
  isOlder: boolean,
): Generator<[FindingKind, string, Place | undefined]> {
  const at = origins.of(inst);
  if (at && (!inst.persists || inst.prefab === undefined) && inst.Transform && !isFleeting(inst)) {
    yield [LEAKED_ENTITY, `entity${inst.prefab === undefined ? "" : ` '${inst.prefab}'`}`, at];
  }
  if (!isOlder) return;
  for (const [task] of inst.pendingtasks ? pairs(inst.pendingtasks) : []) {
    const from = task.limit === undefined ? origins.of(task) : undefined;
    if (from) yield [LEAKED_TASK, `periodic task on ${nameOf(inst)}`, from];
  }
  for (const [event, byEntity] of inst.event_listeners ? pairs(inst.event_listeners) : []) {
    for (const fn of pairs(byEntity).flatMap(([, fns]) => ipairs(fns))) {
      const from = origins.of(fn);
      if (from) yield [LEAKED_LISTENER, `listener for '${event}' on ${nameOf(inst)}`, from];
    }
  }
}

function inputHandlers({ G }: Side): (Place | undefined)[] {
  const byEvent = valuesOf(toLua(G.TheInput)).flatMap((processor) => valuesOf(peek(processor, "events")));
  return byEvent.flatMap((handlers) =>
    pairs(toHost<object>(handlers)).map(([handler]) => placeOfFunction(peek(toLua(handler), "fn"))),
  );
}

/** What there is now, by side, kind and line. Tasks and listeners count only on entities up to the `newest` GUID of their side. */
function census(stage: Stage, newest: ReadonlyMap<Side, number>): Map<string, Remnant[]> {
  const counts = new Map<string, Remnant[]>();
  for (const [side, origins] of stage.origins) {
    const found = stage.look(
      () => [
        ...entitiesWith(side, "Transform", "pendingtasks", "event_listeners").flatMap((inst) => [
          ...remnantsOf(inst, origins, inst.GUID <= (newest.get(side) ?? 0)),
        ]),
        ...inputHandlers(side).map((at) => [LEAKED_LISTENER, "input handler", at] as const),
      ],
      side,
    );
    for (const [kind, what, at] of found) {
      const key = `${side.role} ${what} ${at?.source}:${at?.line}`;
      if (at && isInMod(at)) counts.set(key, [...(counts.get(key) ?? []), { side, kind, what, at }]);
    }
  }
  return counts;
}

/** What it would be a fault to leave behind, were this entity removed at any moment. */
export function leaksOfRemoving(sample: Entity): readonly FindingKind[] {
  if (!standsAlone(sample)) return [LEAKED_TASK, LEAKED_LISTENER];
  if (isFixture(sample)) return [];
  // A creature or a building has an end of its own, such as dying, in which it may clear up.
  return sample.components.inventoryitem ? [...HINTS.keys()] : [LEAKED_TASK, LEAKED_LISTENER];
}

/**
 * Runs `round` twice, and reports what each run left more of. A mod may set something up once and for all, so what only
 * the first run leaves is no leak. `each` reads like "equipping and unequipping 'x'".
 */
export function watchForLeaks(
  stage: Stage,
  each: string,
  round: (number: 1 | 2) => void,
  kinds: readonly FindingKind[] = [...HINTS.keys()],
): void {
  const newestOn = (side: Side): number => [...side.engine.entities()].at(-1)?.guid ?? 0;
  const newest = new Map(stage.simulation.sides.map((side) => [side, newestOn(side)]));
  const before = census(stage, newest);
  round(1);
  const between = census(stage, newest);
  round(2);
  const growing = (): Remnant[] =>
    [...census(stage, newest)].flatMap(([key, remnants]) => {
      const [first = 0, second = 0] = [before, between].map((counts) => counts.get(key)?.length ?? 0);
      const hasGrown = second > first && remnants.length > second;
      return hasGrown ? remnants.slice(0, 1).filter(({ kind }) => kinds.includes(kind)) : [];
    });
  if (growing().length === 0) return;
  wait(stage, TIME_TO_FADE);
  for (const { side, kind, what, at } of growing()) {
    side.reporter.report(kind, `${each} leaves one more ${what} each time`, { hint: HINTS.get(kind), at });
  }
}
