import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { type Benchmark, cli, execute, type Figure, median, root } from "./benchmark.ts";

const has = (program: string, ...args: string[]) => spawnSync(program, args).status === 0;
const skip = has("lua5.1", "-v") && has("python3", "-V") ? undefined : "it needs lua5.1, and python3 to measure it";

/** Runs a program, and adds a last line with its CPU seconds and peak kB. Node cannot measure a child. */
const MEASURE = `import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(used.ru_utime + used.ru_stime, used.ru_maxrss / (1024 if sys.platform == "darwin" else 1))`;

const STOCK_FENGARI = `const { lauxlib, lualib, to_luastring } = require("fengari");
const L = lauxlib.luaL_newstate();
lualib.luaL_openlibs(L);
process.exitCode = Number(lauxlib.luaL_dofile(L, to_luastring(process.argv[1])));`;

const RUNNERS = {
  dstlab: [process.execPath, cli, "lua"],
  interpreter: [process.execPath, "--disallow-code-generation-from-strings", cli, "lua"],
  puc: ["lua5.1"],
  fengari: [process.execPath, "-e", STOCK_FENGARI],
};

function measure(runner: keyof typeof RUNNERS, file: string, runs: number, ...args: string[]) {
  const results = Array.from({ length: runs }, () => {
    const command = [...RUNNERS[runner], join(root, "test/bench/lua", file), ...args];
    const lines = execute("python3", ["-c", MEASURE, ...command])
      .trim()
      .split("\n");
    const [seconds = 0, kilobytes = 0] = lines.pop()!.split(" ").map(Number);
    return { output: lines.join("\n"), seconds, megabytes: kilobytes / 1024 };
  });
  return {
    output: results[0]!.output,
    seconds: median(results.map((result) => result.seconds)),
    megabytes: median(results.map((result) => result.megabytes)),
  };
}

function speed(file: string, others: Record<string, keyof typeof RUNNERS>): Figure[] {
  const puc = measure("puc", file, 3);
  const ours = measure("dstlab", file, 3);
  if (ours.output !== puc.output) throw new Error(`${file} printed\n${ours.output}\nand not\n${puc.output}`);
  const baseline = { name: "lua5.1", value: puc.seconds };
  return [
    { name: `${file}, whole process`, value: ours.seconds, unit: "CPU s", atMost: 2 * puc.seconds, baseline },
    ...Object.entries(others).map(([name, runner]) => {
      return { name: `${file}, ${name}`, value: measure(runner, file, 1).seconds, unit: "CPU s", baseline };
    }),
  ];
}

function memory(kind: string): Figure {
  const value = measure("puc", "million-tables.lua", 1, kind).megabytes;
  const name = `a million small ${kind}, peak resident`;
  const { megabytes } = measure("dstlab", "million-tables.lua", 1, kind);
  return { name, value: megabytes, unit: "MB", atMost: 3 * value, baseline: { name: "lua5.1", value } };
}

export default [
  {
    name: "Plain Lua",
    skip,
    run: () => [
      ...speed("micro.lua", { "interpreter only": "interpreter", "unchanged Fengari": "fengari" }),
      ...speed("varied.lua", {}),
    ],
  },
  { name: "Lua's memory", skip, run: () => ["records", "lists", "objects"].map(memory) },
] satisfies Benchmark[];
