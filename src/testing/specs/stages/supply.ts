import { ModError, type Role } from "../../../diagnostics/index.ts";
import type { Run } from "../run.ts";
import { WorldStage } from "./world.ts";

/** Hands out worlds in their starting state. */
export class WorldSupply {
  constructor(private readonly run: Run) {}

  /** `body` gets no stage if the mods did not load. */
  use<Result>(role: Role, body: (stage: WorldStage | undefined) => Result): Result {
    const stage = this.open(role);
    const result = body(stage);
    if (stage) this.run.retire(stage);
    return result;
  }

  close(): void {}

  private open(role: Role): WorldStage | undefined {
    try {
      return new WorldStage(this.run.options, role, this.run.witness);
    } catch (error) {
      if (error instanceof ModError) return undefined;
      throw error;
    }
  }
}
