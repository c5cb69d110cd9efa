import { Emitted, emittedBx, emittedOp, emittedTarget } from "../compiler/emitted.ts";
import { Header } from "./image.ts";
import type { Chunk, Prototype } from "./prototype.ts";

export interface ChunkCoverage {
  readonly chunkName: string;
  /** Every executable line, in order, with how often it ran. */
  readonly lines: ReadonlyMap<number, number>;
  /** Every function but the chunk itself, in order, with the line on which it begins. */
  readonly functions: readonly { readonly line: number; readonly hasRun: boolean }[];
}

const UNCOUNTED: ReadonlySet<Emitted> = new Set([Emitted.Jump, Emitted.Declare, Emitted.Extra, Emitted.EachLoop]);

/**
 * By emitted instruction, the line that running it counts as a hit on: the first instruction of each line, and each
 * one that another line jumps to. The return that ends every function is not on a line of its own.
 */
export function countedLines(prototype: Prototype): Map<number, number> {
  const code = prototype.emitted();
  const entered = new Set<number>();
  for (const [at, word] of code.entries()) {
    if (emittedOp(word) !== Emitted.Jump) continue;
    const target = emittedTarget(word, at);
    if (target <= at || prototype.line(target) !== prototype.line(at)) entered.add(target);
  }
  const counted = new Map<number, number>();
  let previous = 0;
  let closingLine = 0;
  for (const [at, word] of code.subarray(0, -1).entries()) {
    if (entered.has(at)) previous = 0;
    const op = emittedOp(word);
    if (UNCOUNTED.has(op)) continue;
    const line =
      op === Emitted.Closure ? prototype.child(emittedBx(word)).header(Header.LineDefined) : prototype.line(at);
    // What takes a new function is placed on its `end`, which is no line of its own either.
    if (line !== previous && !(line === closingLine && emittedOp(code[at - 1]!) === Emitted.Closure))
      counted.set(at, line);
    if (op === Emitted.Closure) closingLine = prototype.line(at);
    previous = line;
  }
  return counted;
}

/** The lines of a function, and of those inside it, that can be hit. */
export function executableLines(prototype: Prototype, into = new Set<number>()): Set<number> {
  for (const line of countedLines(prototype).values()) into.add(line);
  for (const child of prototype.allChildren()) executableLines(child, into);
  return into;
}

export function countHit({ hits }: Chunk, line: number): void {
  if (!hits) return;
  const before = hits.recent[line] ?? 0;
  hits.recent[line] = before + 1;
  if (before === 0) hits.lines.push(line);
}

/** How often each line has run since this was last asked, by `chunk:line`. It is quick, as `chunkCoverage` is not. */
export function takeHits(chunks: Iterable<{ readonly main: Prototype }>): Map<string, number> {
  const found = new Map<string, number>();
  for (const { main } of chunks) {
    const { name, hits } = main.chunk;
    if (!hits?.lines.length) continue;
    for (const line of hits.lines.splice(0)) {
      const count = hits.recent[line] ?? 0;
      found.set(`${name}:${line}`, count);
      hits.taken[line] = (hits.taken[line] ?? 0) + count;
      hits.recent[line] = 0;
    }
  }
  return found;
}

const functionsIn = (prototype: Prototype): Prototype[] =>
  prototype.allChildren().flatMap((child) => [child, ...functionsIn(child)]);

/** What has run of a chunk whose lines are counted. Its prototypes are its state's own, and get a body when first called. */
export function chunkCoverage(main: Prototype): ChunkCoverage {
  const { name, hits } = main.chunk;
  const lines = [...executableLines(main)].sort((a, b) => a - b);
  return {
    chunkName: name,
    lines: new Map(lines.map((line) => [line, (hits?.taken[line] ?? 0) + (hits?.recent[line] ?? 0)])),
    functions: functionsIn(main).map((each) => ({ line: each.header(Header.LineDefined), hasRun: !!each.body })),
  };
}
