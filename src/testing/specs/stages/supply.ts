import { ModError, type Role } from "../../../diagnostics/index.ts";
import type { Run } from "../run.ts";
import { rememberWorld } from "./recycle.ts";
import { WorldStage } from "./world.ts";

interface Used {
  readonly stage: WorldStage;
  readonly recycle: () => void;
}

/** Hands out worlds in their starting state: a new one each time or, on the game's scripts, one that is recycled. */
export class WorldSupply {
  private readonly kept = new Map<Role, Used>();

  constructor(private readonly run: Run) {}

  /** `body` gets no stage if the mods did not load. The witness then knows why. */
  use<Result>(role: Role, body: (stage: WorldStage | undefined) => Result): Result {
    const stage = this.recycled(role) ?? this.open(role);
    stage?.begin();
    const result = body(stage);
    if (stage) this.run.noteStubs(stage);
    if (stage && !this.kept.has(role)) this.run.noteCoverage(stage);
    return result;
  }

  /** Gives up the world that is kept for a role, so that the next is booted anew. */
  discard(role: Role): void {
    const used = this.kept.get(role);
    if (used) this.run.noteCoverage(used.stage);
    this.kept.delete(role);
  }

  close(): void {
    for (const role of this.kept.keys()) this.discard(role);
  }

  /** An error while it is cleared comes of what the last test left behind, so it must not fail the next. */
  private recycled(role: Role): WorldStage | undefined {
    const used = this.kept.get(role);
    if (!used) return undefined;
    unlessModFails(used.recycle);
    this.run.witness.takeLog();
    if (this.run.witness.takeIncidents().length === 0) return used.stage;
    this.discard(role);
    return undefined;
  }

  private open(role: Role): WorldStage | undefined {
    const { options, witness } = this.run;
    const stage = unlessModFails(() => new WorldStage(options, role, witness));
    if (stage && options.world.layer?.kind === "game") {
      this.kept.set(role, { stage, recycle: rememberWorld(stage.simulation) });
    }
    return stage;
  }
}

function unlessModFails<Result>(body: () => Result): Result | undefined {
  try {
    return body();
  } catch (error) {
    if (error instanceof ModError) return undefined;
    throw error;
  }
}
