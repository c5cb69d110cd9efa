import { getHeapStatistics } from "node:v8";

const FULL = 0.8;

/** Whether Node is so near the end of its heap that it would soon abort the process. */
export function heapIsFull(): boolean {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  return used > limit * FULL;
}
