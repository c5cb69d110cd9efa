/**
 * Takes out and handles what `queue` holds now. What a handler adds waits for the next call, what it deletes is
 * skipped, and if it throws the rest stay queued.
 */
export function drain<T>(queue: Set<T>, handle: (item: T) => void): void {
  if (queue.size === 0) return;
  for (const item of Array.from(queue)) if (queue.delete(item)) handle(item);
}
