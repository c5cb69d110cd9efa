import type { Stage } from "../stage.ts";
import { heldControls } from "./input.ts";
import { isAlive, whereabouts } from "./moves.ts";

/** How often each line of the mods has run in one line of play. */
export type Hits = ReadonlyMap<string, number>;

/** A line counts anew each time that it has run this often, since some faults wait for the third shot or the tenth. */
const MILESTONES = [1, 2, 3, 4, 5, 6, 8, 10, 13, 16];

/** Tells whether play has got somewhere that it has not been. */
export class Novelty {
  private readonly seen = new Set<string>();

  constructor(private readonly stage: Stage) {
    this.count(new Map());
  }

  /** Adds what has run since the last count to `before`, and tells whether a line has now run more often than ever. */
  count(before: Hits): [hits: Hits, isNew: boolean] {
    const hits = new Map(before);
    let isNew = false;
    for (const [line, more] of this.stage.takeHits()) {
      const count = more + (hits.get(line) ?? 0);
      hits.set(line, count);
      if (this.notice(`${line} ${MILESTONES.findLast((each) => each <= count)}`)) isNew = true;
    }
    return [hits, isNew];
  }

  /** What the player is in the middle of, on each side. */
  private doings(): (string | undefined)[] {
    const { simulation } = this.stage;
    return simulation.sides.map((side) =>
      this.stage.look(() => {
        const graph = simulation.player(side)?.sg;
        return graph?.HasAnyStateTag("idle", "moving") ? undefined : graph?.currentstate?.name;
      }, side),
    );
  }

  /** Whether the player has not been in this state before, with this thing in this place, on this device. */
  isNewState(): boolean {
    const { stage } = this;
    const thing = [stage.look(() => stage.entity("thing")?.prefab), whereabouts(stage), stage.has("foe")];
    const seat = [stage.seat?.engine.input.gamepad, stage.simulation.lag > 0];
    return this.notice([...this.doings(), ...thing, ...seat, isAlive(stage)].join());
  }

  /** How likely it is that something goes wrong from here: most of all when a thing in use is interrupted. */
  promise(): number {
    const isBusy = this.doings().some(Boolean) || heldControls(this.stage).length > 0;
    return isAlive(this.stage) ? (whereabouts(this.stage) === "equipped" ? 4 : 1) * (isBusy ? 2 : 1) : 0.5;
  }

  private notice(feature: string): boolean {
    return !this.seen.has(feature) && !!this.seen.add(feature);
  }
}
