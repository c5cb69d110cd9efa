import { allocate, BYTES } from "../../runtime/machine.ts";
import { checkStringSize, reserveString } from "../../runtime/memory.ts";

/** From this length on, V8 makes a slice that keeps the whole of its source alive. */
const SHORTEST_SHARED_SLICE = 13;
const SMALL_SOURCE = 1024;

/** Part of a string. A small part of a large one is copied, or it would hold memory that nothing counts. */
export function piece(string: string, start: number, end: number): string {
  const length = end - start;
  allocate(BYTES.string + length);
  const pins = length >= SHORTEST_SHARED_SLICE && string.length > SMALL_SOURCE && length < string.length / 4;
  if (!pins) return string.slice(start, end);
  reserveString(length);
  return [string.charAt(start), string.slice(start + 1, end)].join("");
}

/** A position as Lua counts them, where -1 is the last byte, as a count from the start. */
export function absolute(position: number, length: number): number {
  return position >= 0 ? position : Math.max(length + position + 1, 0);
}

/** So many pieces are simply added up. Further ones are joined a batch at a time. */
const LOOSE = 16;
const BATCH = 1024;

/** Builds a string within the limits, and nearly flat: a rope of many short pieces would take many times its length. */
export class StringBuilder {
  private done = "";
  private pieces: string[] | undefined = undefined;
  private count = 0;
  private length = 0;

  add(text: string): void {
    this.length += text.length;
    if (this.count++ < LOOSE) this.done += text;
    else if ((this.pieces ??= []).push(text) === BATCH) {
      checkStringSize(this.length);
      this.done += this.pieces.join("");
      this.pieces = [];
    }
  }

  finish(): string {
    reserveString(this.length);
    return this.pieces ? this.done + this.pieces.join("") : this.done;
  }
}
