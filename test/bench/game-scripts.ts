import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createWorld } from "dstlab";
import { type Benchmark, cli, execute, median, timed } from "./benchmark.ts";

const game = process.env.DSTLAB_TEST_GAME || undefined;
const skip = game ? undefined : "DSTLAB_GAME is not set";

/** Prints the peak resident memory, in kB, of the process that it is loaded into. */
const REPORT_PEAK = "data:text/javascript,process.on('exit',()=>console.log(process.resourceUsage().maxRSS))";

/** A whole `dstlab run`, up to a player who stands ready. */
async function boot(cache: string, ...args: string[]) {
  let output = "";
  const command = ["--import", REPORT_PEAK, cli, "run", "--game", `${game}`, "--quiet", "--ticks", "1", ...args];
  const milliseconds = await timed(1, () => (output = execute(process.execPath, command, { DSTLAB_CACHE: cache })));
  return { seconds: milliseconds / 1000, megabytes: Number(output) / 1024 };
}

async function idleRate(path: string | false) {
  const world = await createWorld({ game: path });
  world.step(1000);
  const milliseconds = await timed(9, () => world.step(300));
  world.dispose();
  return 300_000 / milliseconds;
}

export default [
  {
    name: "Booting the game's scripts",
    skip,
    async run() {
      const cache = mkdtempSync(join(tmpdir(), "dstlab-"));
      const cold = await boot(cache);
      const warm = [];
      for (let round = 0; round < 5; round++) warm.push(await boot(cache));
      const pair = await boot(cache, "--role", "client");
      rmSync(cache, { recursive: true });
      const seconds = median(warm.map((run) => run.seconds));
      const megabytes = median(warm.map((run) => run.megabytes));
      const empty = "with an empty cache";
      return [
        {
          name: "a host, with a warm cache",
          value: seconds,
          unit: "s",
          atMost: 5,
          baseline: { name: empty, value: cold.seconds },
        },
        {
          name: "its peak resident memory",
          value: megabytes,
          unit: "MB",
          atMost: 500,
          baseline: { name: empty, value: cold.megabytes },
        },
        { name: "a server and a client", value: pair.seconds, unit: "s", baseline: { name: "a host", value: seconds } },
      ];
    },
  },
  {
    name: "Running the game's scripts",
    skip,
    async run() {
      const baseline = { name: "the built-in layer", value: await idleRate(false) };
      return [
        {
          name: "idle ticks, with the HUD",
          value: await idleRate(`${game}`),
          unit: "a second",
          atLeast: 500,
          baseline,
        },
      ];
    },
  },
] satisfies Benchmark[];
