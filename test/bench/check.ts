import { type Benchmark, cli, execute, timed } from "./benchmark.ts";

const benchmarks: Benchmark[] = [
  {
    name: "dstlab check of charged-bow, in all three roles",
    async run() {
      const command = (name: string) => () => execute(process.execPath, [cli, name, "mods/charged-bow"]);
      const baseline = { name: "dstlab run", value: await timed(5, command("run")) };
      return [{ name: "whole command", value: await timed(5, command("check")), unit: "ms", atMost: 2000, baseline }];
    },
  },
];

export default benchmarks;
