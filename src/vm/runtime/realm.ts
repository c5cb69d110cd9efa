import { hostChunks, luaChunks } from "../code/chunks.ts";
import { Prototype } from "../code/prototype.ts";
import { fromLuaString } from "../bytes.ts";
import type { Hook } from "../debug/hooks.ts";
import { type Limits, resolveLimits } from "../limits.ts";
import { Random } from "../numbers/random.ts";
import type { VmOptions } from "../options.ts";
import { type Epoch, present, willChange } from "../snapshot/epoch.ts";
import { untracked } from "../snapshot/host-objects.ts";
import { LuaTable } from "../table/table.ts";
import type { LuaThread, LuaType, LuaValue } from "../values.ts";
import { Budget } from "./budget.ts";
import { Clock } from "./clock.ts";
import { LuaClosure } from "./closure.ts";
import { machine, spend } from "./machine.ts";
import { MemoryMeter } from "./memory.ts";

const ADDRESS_COST = 128;

/** Everything that belongs to one Lua state. */
export class Realm {
  readonly limits: Limits;
  readonly memory: MemoryMeter;
  readonly random: Random;
  /** Owns what is tracked while this state runs. */
  readonly owner = present.owner;
  private readonly clock = new Clock();
  /** The environment of new chunks: what `setfenv(0, t)` changes. */
  globals = new LuaTable();
  readonly registry = new LuaTable();
  /** For the types whose values share one metatable. */
  readonly metatables: Partial<Record<LuaType, LuaTable | undefined>> = { string: undefined };
  /** The main functions of the chunks whose lines are counted, by name. */
  readonly counted = untracked(new Map<string, { readonly source: string; readonly main: Prototype }>());
  budget = new Budget("load", 0, {});
  thread: LuaThread | undefined = undefined;
  hook: Hook | undefined = undefined;
  /** The depth of the stack below this state's first call, while it runs. */
  base = 0;
  /** Calls allowed past the limit, while an error handler runs. */
  spareDepth = 0;
  /** How many calls make a function hot, and how many passes a loop. */
  readonly hotCalls: number;
  readonly hotPasses: number;
  private readonly addresses = new WeakMap<object, { address?: number }>();
  private lastAddress = 0x1000_0000;

  constructor(
    readonly options: VmOptions,
    readonly history: { readonly epoch: Epoch },
  ) {
    untracked(options);
    this.limits = resolveLimits(options.limits);
    this.memory = new MemoryMeter(this);
    this.random = new Random(options.seed ?? 0);
    this.hotCalls = options.compile === "always" ? 0 : 250;
    this.hotPasses = options.compile === "always" ? 0 : 500;
  }

  roots(): LuaValue[] {
    return [this.globals, this.registry, this.thread, this.hook?.fn, ...Object.values(this.metatables)];
  }

  /** Tells the clock of the work done under the running budget. */
  noteWork(): void {
    if (machine.realm === this) this.clock.work += this.budget.takeSpent();
  }

  /** See `Vm.clock`. */
  seconds(): number {
    this.noteWork();
    return this.clock.read(this.options.clock?.() ?? 0);
  }

  /** Compiles a chunk, or throws `LuaSyntaxError`. Source and name are bytes. */
  load(source: string, name: string, env: LuaTable, by: "host" | "Lua" = "host"): LuaClosure {
    const { coverage, chunkCache, probe } = this.options;
    const main = by === "host" ? hostChunks.main(source, name, chunkCache) : luaChunks.main(source, name);
    if (coverage?.(fromLuaString(name))) return new LuaClosure(this.countedTwin(main, source), [], env);
    return new LuaClosure(probe?.watch?.accepts(name) ? probe.watch.twin(main, source) : main, [], env);
  }

  /** What `tostring` shows of an object: numbered as they are first shown, and so the same in every run. */
  address(object: object): string {
    spend(ADDRESS_COST);
    const known = this.addresses.get(object) ?? {};
    if (known.address === undefined)
      this.addresses.set(object, Object.assign(willChange(known), { address: (this.lastAddress += 0x40) }));
    return `0x${known.address?.toString(16)}`;
  }

  private countedTwin({ chunk: { image, name } }: Prototype, source: string): Prototype {
    const known = this.counted.get(name);
    if (known?.source === source) return known.main;
    const main = new Prototype({ image, name, hits: { taken: [], recent: [], lines: [] } });
    this.counted.set(name, { source, main });
    return main;
  }
}
