import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Benchmark, cli, execute, timed } from "./benchmark.ts";

const game = process.env.DSTLAB_TEST_GAME || undefined;
const skip = game ? undefined : "DSTLAB_GAME is not set";

/** Prints the CPU seconds and the peak megabytes of the process that it is loaded into, with all its threads. */
const REPORT_USE = `data:text/javascript,import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => { const use = process.resourceUsage();
  console.log((use.userCPUTime + use.systemCPUTime) / 1e6, use.maxRSS / 1024); })`;

/** A mod of that many things, each with a constructor of its own: a weapon, an effect, a plain item, a rock, and so on. */
function writeMod(count: number) {
  const kinds = [
    'inst:AddComponent("inventoryitem") inst:AddComponent("equippable") inst:AddComponent("weapon"):SetOnAttack(function() end)',
    "inst.persists = false inst:DoTaskInTime(1, inst.Remove)",
    'inst:AddComponent("inventoryitem") inst:AddComponent("stackable")',
    'inst:AddComponent("workable"):SetWorkAction(ACTIONS.MINE) inst.components.workable:SetOnFinishCallback(function() inst:Remove() end)',
  ];
  const prefabs = Array.from(
    { length: count },
    (_, at) => `Prefab("thing${at}", function()
    local inst = CreateEntity()
    inst.entity:AddTransform() inst.entity:AddAnimState() inst.entity:AddNetwork() inst.entity:SetPristine()
    if TheWorld.ismastersim then ${kinds[at % kinds.length]} end
    return inst
  end)`,
  );
  const mod = mkdtempSync(join(tmpdir(), "dstlab-"));
  mkdirSync(join(mod, "scripts/prefabs"), { recursive: true });
  writeFileSync(
    join(mod, "modinfo.lua"),
    'name = "Things" description = "" author = "" version = "1" api_version = 10 dst_compatible = true all_clients_require_mod = true',
  );
  writeFileSync(join(mod, "modmain.lua"), 'PrefabFiles = { "things" }');
  writeFileSync(join(mod, "scripts/prefabs/things.lua"), `return unpack({ ${prefabs.join(",\n")} })`);
  return mod;
}

function use(...args: string[]) {
  const start = performance.now();
  const output = execute(process.execPath, ["--import", REPORT_USE, cli, ...args, "--game", `${game}`, "--quiet"]);
  const [seconds = Number.NaN, megabytes = Number.NaN] = output.trim().split("\n").at(-1)?.split(" ").map(Number) ?? [];
  return { cpu: seconds, wall: (performance.now() - start) / 1000, megabytes };
}

const onGame = (count: number, clock: "cpu" | "wall", atMost: (boot: number) => number): Benchmark => ({
  name: `dstlab check --game of a mod of ${count}`,
  skip,
  run() {
    const mod = writeMod(count);
    // The first boot fills the cache.
    const [, boot, check] = [use("run", mod, "--ticks", "1"), use("run", mod, "--ticks", "1"), use("check", mod)];
    rmSync(mod, { recursive: true });
    return [
      {
        name: `${clock === "cpu" ? "CPU" : "wall"} time`,
        value: check[clock],
        unit: "s",
        atMost: atMost(boot[clock]),
        baseline: { name: "a boot", value: boot[clock] },
      },
      {
        name: "memory",
        value: check.megabytes,
        unit: "MB",
        atMost: 2048,
        baseline: { name: "a boot", value: boot.megabytes },
      },
    ];
  },
});

const benchmarks: Benchmark[] = [
  {
    name: "dstlab check of charged-bow, in all three roles",
    async run() {
      const command = (name: string) => () => execute(process.execPath, [cli, name, "mods/charged-bow"]);
      const baseline = { name: "dstlab run", value: await timed(5, command("run")) };
      return [{ name: "whole command", value: await timed(5, command("check")), unit: "ms", atMost: 2000, baseline }];
    },
  },
  onGame(1, "cpu", (boot) => 3 * boot),
  onGame(200, "wall", () => 60),
];

export default benchmarks;
