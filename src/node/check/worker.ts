import { type CheckFinding, type CheckOptions, Part, type PartResult } from "../../check/index.ts";
import { InputError } from "../../diagnostics/index.ts";
import { loadOptions, type WorldOptions } from "../world-options.ts";

export interface PartJob {
  readonly world: WorldOptions;
  readonly part: Pick<CheckOptions, "roles" | "shard">;
  /** On memory that the threads share. */
  readonly claims: Int32Array;
}

export type PartMessage =
  | { readonly kind: "progress" | "refused"; readonly message: string }
  | { readonly kind: "error"; readonly key: string; readonly finding: CheckFinding }
  | { readonly kind: "finished"; readonly result: PartResult };

/** All that a thread of a check does. */
export async function servePart({ world, part, claims }: PartJob, send: (message: PartMessage) => void): Promise<void> {
  const listeners: Pick<CheckOptions, "onProgress" | "onError"> = {
    onProgress: (message) => send({ kind: "progress", message }),
    onError: (key, finding) => send({ kind: "error", key, finding }),
  };
  try {
    send({
      kind: "finished",
      result: new Part({ ...(await loadOptions(world, "lazy")), ...part, ...listeners }, claims).run(),
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    send({ kind: "refused", message: error.message });
  }
}
