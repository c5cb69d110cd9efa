import type { Entity } from "../built-in/index.ts";
import { ModError, type Place } from "../diagnostics/index.ts";
import { peek } from "../explain/index.ts";
import { LuaTable, type LuaValue, type Snapshot } from "../vm/index.ts";
import { counterpart, guidOf, type Side, type Simulation } from "../world/index.ts";
import type { Cues } from "./cues.ts";
import type { Feature, Guide, Label } from "./guide.ts";
import { Origins } from "./origins.ts";
import { SCENARIO_FILE, type Step } from "./scenario.ts";
import type { Subject } from "./subjects.ts";

/** Besides the lag: a tick to send, one to receive, and one for the tasks that replicas put off until then. */
const TICKS_TO_ARRIVE = 3;

/** What a trial has done so far, and what is known of it. */
export interface Trial {
  readonly steps: readonly Step[];
  /** Such as "equipping". */
  readonly doing: string;
  readonly subject?: Subject | undefined;
  /** What `the.thing` is, when it is not a subject. */
  readonly prop?: string | undefined;
  /** Whom the player has become. */
  readonly character?: string | undefined;
  /** Such as "at night". */
  readonly backdrop?: string | undefined;
  /** The likeliest line at fault, should an error come with no line of a mod on its stack. */
  readonly suspect?: Place | undefined;
  /** How a step has differed from anything that happens in play. */
  readonly doubt?: string | undefined;
  /** As `doubt`, but only for an error in which no line of a mod was running. */
  readonly excuse?: string | undefined;
  /** What goes wrong is for another trial to report. */
  readonly isMuted?: boolean;
}

/**
 * A world in which trials are played. Whatever changes it is a step of Lua, so the steps so far are a scenario that
 * leads here. They keep their entities in the server's global `the`, as in `the.thing` and `the.foe`.
 */
export class Stage {
  trial: Trial = { steps: [], doing: "" };
  readonly origins: ReadonlyMap<Side, Origins>;
  readonly firstCharacter: string;
  /** The kinds of task that some trial has waited for, each with its code. */
  readonly awaited = new Map<string, Cues>();
  /** A trial has run into a limit, as each further one would, slowly. No branch is played until this is cleared. */
  isStuck = false;
  /** Without one, every trial is played. */
  guide: Guide | undefined;
  /** The world as it is now, if no step has run since it was saved. */
  private saved: Snapshot | undefined;

  /** `onEnd` is called as each trial ends, while the world is as that left it. */
  constructor(
    readonly simulation: Simulation,
    private readonly onEnd: () => void = () => {},
  ) {
    this.firstCharacter = simulation.character;
    this.origins = new Map(simulation.sides.map((side) => [side, this.look(() => new Origins(side), side)]));
  }

  get isOnGame(): boolean {
    return this.simulation.settings.layer.kind === "game";
  }

  /** Where the player sits: the host or the client. A dedicated server alone has no such side. */
  get seat(): Side | undefined {
    return this.simulation.local.user ? this.simulation.local : undefined;
  }

  get features(): Feature[] {
    const { role, world } = this.simulation.settings;
    const has = { seat: this.seat !== undefined, host: role === "host", caves: world === "cave" };
    return (["seat", "host", "caves"] as const).filter((feature) => has[feature]);
  }

  /** Plays on from here, and then puts the world back. Gives whether that ended without a Lua error. */
  branch(play: () => void): boolean {
    const { simulation, trial } = this;
    if (this.isStuck) return false;
    const saved = (this.saved ??= simulation.snapshot());
    let passed = true;
    try {
      play();
    } catch (error) {
      if (!(error instanceof ModError)) throw error;
      [passed, this.saved] = [false, undefined];
    }
    this.onEnd();
    if (this.saved !== saved) simulation.restore(saved);
    [this.saved, this.trial] = [saved, trial];
    return passed;
  }

  /** As `branch`, unless the guide knows from an earlier world that this trial is of no use. */
  attempt(label: Label, play: () => void): boolean {
    return this.guide?.follow(label, () => this.branch(play)) ?? this.branch(play);
  }

  /** As `attempt`, for what is so like other trials that a seat would add nothing, unless it runs new lines. */
  vary(label: Label, play: () => void, repeats?: Label): boolean {
    return this.guide?.follow(label, () => this.branch(play), { isVariation: true, repeats }) ?? this.branch(play);
  }

  /** Whether code of the mods has had a part in this trial, or in that attempt from it. */
  involves(label?: Label): boolean {
    return this.guide?.involves(label) ?? true;
  }

  /** How often each line of the mods has run since the last call, on the server and on clients. */
  takeHits(): [line: string, count: number][] {
    return this.simulation.sides.flatMap(({ role, vm }) =>
      Array.from(vm.takeHits(), ([line, count]): [string, number] => [
        role === "client" ? `client ${line}` : line,
        count,
      ]),
    );
  }

  /** Adds to what is known of the trial. */
  note(known: Partial<Omit<Trial, "steps">>): void {
    this.trial = { ...this.trial, ...known };
  }

  muted<Result>(body: () => Result): Result {
    const { isMuted = false } = this.trial;
    this.note({ isMuted: true });
    const result = body();
    this.note({ isMuted });
    return result;
  }

  /** Runs Lua on the player's own side, or on a dedicated server that is alone, and gives what it returns. */
  run(step: Step): readonly LuaValue[] {
    const isQuestion = typeof step === "string" && step.startsWith("return ");
    this.saved = undefined;
    this.trial = { ...this.trial, steps: [...this.trial.steps, isQuestion ? step.slice("return ".length) : step] };
    if (typeof step === "string") return this.simulation.run(step, `@${SCENARIO_FILE}`);
    this.simulation.step(step.ticks, step.stride);
    return [];
  }

  /** Runs Lua on the server, where `player` is the player, and gives what it returns. No time passes. */
  ask(lua: string): readonly LuaValue[] {
    if (lua.includes("the.") && !this.look(({ vm }) => vm.globals.get("the"))) {
      this.run('sim.server(function() rawset(_G, "the", {}) end)');
    }
    return this.run(`return sim.server(function(player) ${lua.trim().replaceAll(/\s*\n\s*/g, " ")} end)`);
  }

  /** As `ask`, and then lets what it did reach the client. */
  act(doing: string, lua: string): void {
    this.note({ doing });
    this.ask(lua);
    this.deliver();
  }

  step(ticks: number, stride = 1): void {
    if (ticks > 0) this.run({ ticks, stride: this.isOnGame ? Math.min(stride, ticks) : 1 });
  }

  deliver(): void {
    this.step(this.simulation.sides.length > 1 ? TICKS_TO_ARRIVE + 2 * this.simulation.lag : 1);
  }

  /** Runs code that reads a side and leaves it as it is. */
  look<Result>(body: (side: Side) => Result, side: Side = this.simulation.server): Result {
    return this.simulation.guard(side, () => body(side));
  }

  /** As `look`, for code that changes the world in a way that no scenario repeats. Use it in a branch of its own. */
  inspect(body: (side: Side) => void): void {
    this.saved = undefined;
    this.look(body);
  }

  /** `the[name]` on that side, if it is still there. Read it within `look`. */
  entity(name: string, side: Side = this.simulation.server): Entity | undefined {
    const { server } = this.simulation;
    const guid = guidOf(peek(server.vm.globals, "the", name));
    return guid === undefined ? undefined : side.entity(counterpart(guid, server, side));
  }

  /** Whether `the[name]` is still there, and has that component if one is named. */
  has(name: string, component?: string): boolean {
    const path = component === undefined ? [] : ["components", component];
    return this.look(({ vm }) => !!this.entity(name) && peek(vm.globals, "the", name, ...path) instanceof LuaTable);
  }

  /** Whether that prefab can be spawned. The built-in layer has few of the game's. */
  knows(prefab: string): boolean {
    return peek(this.simulation.server.vm.globals, "Prefabs", prefab) !== undefined;
  }
}
