import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import type { Benchmark, Figure } from "./benchmark.ts";

// `npm run bench` runs every file here; `npm run bench -- world vm` runs those two.
const folder = new URL(".", import.meta.url);
const [first, ...rest] = process.argv.slice(2);

const shown = (value: number) => Number(value.toPrecision(3)).toLocaleString("en-US");

function describe({ name, value, unit, atMost, atLeast, baseline }: Figure) {
  const met = value <= (atMost ?? Infinity) && value >= (atLeast ?? -Infinity);
  const bound =
    atMost === undefined ? atLeast !== undefined && `at least ${shown(atLeast)}` : `at most ${shown(atMost)}`;
  return [
    `  ${name.padEnd(52)} ${`${shown(value)} ${unit}`.padEnd(18)}`,
    baseline && `${shown(value / baseline.value)} × ${baseline.name} (${shown(baseline.value)})`,
    bound && `[${bound}: ${met ? "met" : "MISSED"}]`,
  ]
    .filter(Boolean)
    .join("  ");
}

if (first === "--file") {
  const benchmarks: Benchmark[] = (await import(new URL(`${rest[0]}.ts`, folder).href)).default;
  for (const benchmark of benchmarks) {
    console.log(benchmark.skip ? `${benchmark.name}: skipped, because ${benchmark.skip}` : benchmark.name);
    if (!benchmark.skip) for (const figure of await benchmark.run()) console.log(describe(figure));
  }
} else {
  const every = readdirSync(folder).flatMap((file) => /^(?!main\.|benchmark\.)(.+)\.ts$/.exec(file)?.[1] ?? []);
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`);
  // DSTLAB_GAME would put every benchmark on the game's scripts, so only those that ask for them get them.
  const env = { ...process.env, DSTLAB_GAME: "", DSTLAB_TEST_GAME: process.env.DSTLAB_GAME ?? "" };
  for (const name of first ? [first, ...rest] : every) {
    const args = [...process.execArgv, "--expose-gc", fileURLToPath(import.meta.url), "--file", name];
    if (spawnSync(process.execPath, args, { stdio: "inherit", env }).status !== 0) process.exitCode = 1;
  }
}
