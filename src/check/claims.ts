import { hashOf } from "../engine/index.ts";

/** How many numbers the threads of a check share. A check has far fewer jobs. */
export const CLAIMS_LENGTH = 1 << 16;

export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly count: number;
}

/** Shares out jobs by name: among shards by a hash, and among a shard's threads to the first that asks. */
export class Claims {
  private readonly own = new Set<number>();

  constructor(
    private readonly shard: Shard,
    private readonly shared: Int32Array = new Int32Array(CLAIMS_LENGTH),
  ) {}

  /** Whether the job is this thread's. The answer never changes. */
  take(name: string): boolean {
    const { shard, shared, own } = this;
    const mixed = Math.imul(hashOf(name), 0x9e3779b1) >>> 0;
    if (Math.floor((mixed / 2 ** 32) * shard.count) !== shard.index - 1) return false;
    const mark = mixed | 0 || 1;
    for (let step = 0; step < CLAIMS_LENGTH && !own.has(mark); step++) {
      const found = Atomics.compareExchange(shared, (mixed + step) % CLAIMS_LENGTH, 0, mark);
      if (found === mark) return false;
      if (found === 0) own.add(mark);
    }
    return true;
  }
}
