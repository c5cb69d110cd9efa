import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import {
  type CheckOptions,
  type CheckReport,
  checkMods,
  type PartResult,
  CLAIMS_LENGTH,
  reportOn,
} from "../../check/index.ts";
import { InputError } from "../../diagnostics/index.ts";
import type { Folder } from "../../files/index.ts";
import { loadOptions, type WorldOptions } from "../world-options.ts";
import type { PartJob, PartMessage } from "./worker.ts";

export interface CheckSettings extends Pick<CheckOptions, "shard" | "onProgress" | "onError"> {
  /** How many threads to use. By default that goes by the cores and by the size of the mods. */
  readonly jobs?: number | undefined;
}

/** A thread has to warm up and boot a world, which pays for about this much Lua. */
const BYTES_A_THREAD = 20_000;
/** Each holds a world or two, of some hundreds of megabytes for a large mod. */
const MOST_THREADS = 4;
/** Trials make much garbage that is soon dead. Twice the default room for it saves a twentieth of the time. */
const YOUNG_MEGABYTES = 96;

function threadsFor(mods: readonly Folder[]): number {
  const sizes = mods.flatMap((mod) =>
    mod.tree.paths.map((path) => (/\.lua$/i.test(path) ? mod.source(path).source.length : 0)),
  );
  const bytes = sizes.reduce((sum, size) => sum + size, 0);
  return Math.min(availableParallelism(), MOST_THREADS, Math.ceil(bytes / BYTES_A_THREAD));
}

/** Checks the mods that `world` names. */
export async function runCheck({ role, ...world }: WorldOptions, settings: CheckSettings = {}): Promise<CheckReport> {
  const { shard, onProgress, onError } = settings;
  // This also fills the cache, once for all threads.
  const options = await loadOptions({ ...world, onProgress }, "lazy");
  const part = { roles: role && [role], shard };
  const threads = settings.jobs ?? threadsFor(options.mods);
  if (threads <= 1) return checkMods({ ...options, ...part, onProgress, onError });
  const claims = new Int32Array(new SharedArrayBuffer(CLAIMS_LENGTH * Int32Array.BYTES_PER_ELEMENT));
  const [script, workerData] = [new URL("cli.js", import.meta.url), { world, part, claims } satisfies PartJob];
  const workers = Array.from(
    { length: threads },
    () => new Worker(script, { workerData, resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MEGABYTES } }),
  );
  try {
    return reportOn(await Promise.all(workers.map((worker) => resultOf(worker, settings))));
  } finally {
    for (const worker of workers) void worker.terminate();
  }
}

function resultOf(worker: Worker, { onProgress, onError }: CheckSettings): Promise<PartResult> {
  return new Promise((resolve, reject) => {
    worker.on("error", (error: NodeJS.ErrnoException) => {
      const advice = "The check used up Node's memory. Lower --limit memoryBytes=N to find the line that does it.";
      reject(error.code === "ERR_WORKER_OUT_OF_MEMORY" ? new InputError(advice) : error);
    });
    worker.on("message", (message: PartMessage) => {
      if (message.kind === "finished") resolve(message.result);
      else if (message.kind === "refused") reject(new InputError(message.message));
      else if (message.kind === "error") onError?.(message.key, message.finding);
      else onProgress?.(message.message);
    });
  });
}
