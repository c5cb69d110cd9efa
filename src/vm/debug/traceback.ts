import type { StackFrame } from "../errors.ts";
import type { LuaThread } from "../values.ts";
import { callsOf, levelsOf, MOST_TAILS } from "./calls.ts";
import { DescribedCall } from "./frames.ts";
import { shortSource } from "./source-names.ts";

/** A long traceback shows the levels before the first of these, and the second many from the end. */
const FIRST_OMITTED = 12;
const LAST_SHOWN = 10;

function frameLine({ source, line, lineDefined, what, name }: StackFrame): string {
  const file = shortSource(source);
  const place = line > 0 ? `${file}:${line}:` : `${file}:`;
  if (name !== undefined) return `${place} in function '${name}'`;
  if (what === "Lua") return `${place} in function <${file}:${lineDefined}>`;
  return `${place} ${what === "main" ? "in main chunk" : "?"}`;
}

function layOut<Entry>(entries: readonly Entry[], head: number, line: (entry: Entry) => string): string {
  const lines =
    entries.length > head + LAST_SHOWN + 1
      ? [...entries.slice(0, head).map(line), "...", ...entries.slice(-LAST_SHOWN).map(line)]
      : entries.map(line);
  return ["stack traceback:", ...lines].join("\n\t");
}

/** Frames in the layout of `debug.traceback`. */
export function formatTraceback(frames: readonly StackFrame[]): string {
  return layOut(frames, FIRST_OMITTED, frameLine);
}

/** What `debug.traceback` gives, from a level of a thread on. */
export function traceback(thread: LuaThread | undefined, first: number): string {
  const levels = levelsOf(callsOf(thread), MOST_TAILS);
  return layOut(first < 0 ? [] : levels.slice(first), Math.max(FIRST_OMITTED - first, 0), (level) =>
    level === "tail" ? "(tail call): ?" : frameLine(new DescribedCall(level.call, level.caller)),
  );
}
