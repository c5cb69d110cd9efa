import { getHeapStatistics, setFlagsFromString } from "node:v8";

const FULL = 0.8;

/** Whether Node is so near the end of its heap that it would soon abort the process. */
export function heapIsFull(): boolean {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  return used > limit * FULL;
}

/** V8 lets a heap grow fourfold between collections, which is gigabytes for work that opens one world after another. */
export function keepHeapSmall(): void {
  setFlagsFromString("--heap-growing-percent=50");
}
