import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { root } from "../../src/build/root.ts";

export { root };
export const cli = join(root, "dist/cli.js");

export interface Figure {
  readonly name: string;
  readonly value: number;
  readonly unit: string;
  readonly atMost?: number;
  readonly atLeast?: number;
  /** What was measured beside it in the same run, in the same unit. The report gives their ratio. */
  readonly baseline?: { readonly name: string; readonly value: number };
}

/** Each file of this folder runs in a process of its own, with `gc()` exposed, and default-exports a list of these. */
export interface Benchmark {
  readonly name: string;
  /** A reason not to run, such as a missing tool. */
  readonly skip?: string | undefined;
  run(): Figure[] | Promise<Figure[]>;
}

export function median(values: number[]) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

/** The median wall time of `runs` calls, in milliseconds. */
export async function timed(runs: number, body: () => unknown) {
  const times = [];
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await body();
    times.push(performance.now() - start);
  }
  return median(times);
}

/** Runs a program to its end, which has to be a good one, and gives its output. */
export function execute(program: string, args: string[], env = {}) {
  const result = spawnSync(program, args, {
    cwd: root,
    encoding: "utf8",
    env: { ...process.env, ...env },
    maxBuffer: 1e9,
  });
  if (result.status !== 0) throw new Error(`${program} ${args.join(" ")} failed:\n${result.error ?? result.stderr}`);
  return result.stdout;
}
