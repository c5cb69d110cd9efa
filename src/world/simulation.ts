import { type Finding, InputError, ModError } from "../diagnostics/index.ts";
import type { User, WorldName } from "../engine/index.ts";
import type { Entity } from "../built-in/index.ts";
import {
  callValue,
  exceed,
  foreign,
  fromLuaString,
  type History,
  LuaError,
  type LuaValue,
  raise,
  Snapshot,
  toLuaString,
} from "../vm/index.ts";
import { Arrivals } from "./arrivals.ts";
import { characterFault, DEFAULT_CHARACTER } from "./characters.ts";
import { Cluster, type Seat } from "./cluster.ts";
import type { Spawn } from "./layer.ts";
import { separateOutput } from "./output.ts";
import { checkLag, resolveSettings } from "./resolve-settings.ts";
import type { Settings, SimulationOptions } from "./settings.ts";
import type { ScriptScope } from "./script-scope.ts";
import type { Side } from "./side.ts";
import { Sides } from "./sides.ts";
import { installSim } from "./sim/index.ts";

/** Loads the mods on every side and runs until the player stands ready. Throws `ModError` or `InputError`. */
export function openSimulation(options: SimulationOptions): Simulation {
  return new Simulation(resolveSettings(options));
}

/** A cluster's servers and clients, on one clock. A restart or a migration replaces sides, so do not keep one. */
export class Simulation {
  /** Whose player a scenario is about. */
  readonly user: User = userNumber(1);
  readonly findings: Finding[] = [];
  /** What the scenario's player plays as, and whoever joins. A Lua string. */
  character: string;
  /** Ticks since the player first stood ready, the running one included. */
  ticks = 0;
  isTicking = false;
  readonly history: History;
  readonly scripts: ScriptScope<Side>;
  /** Called after each tick of all sides. */
  readonly tickListeners = new Set<() => void>();
  /** Called with each side that starts from now on, once it has booted. */
  readonly sideListeners = new Set<(side: Side) => void>();

  private readonly keeper: Sides;
  private readonly cluster: Cluster;
  private readonly arrivals: Arrivals;
  private users = 1;
  private isReady = false;
  /** Of the call from the host that is running, if one is. */
  private call: { ticks: number; firstError: Finding | undefined } | undefined;

  constructor(readonly settings: Settings) {
    const { role, world, layer, lag } = settings;
    this.keeper = new Sides(settings, {
      guard: (side, body) => this.guard(side, body),
      onBooted: (side) => this.isReady && this.openToScripts(side),
      onLog: (entry) => foreign(() => settings.onLog?.({ ...entry, tick: this.ticks })),
      onFinding: (finding) => this.findings.some((other) => isRepeat(finding, other)) || this.record(finding),
    });
    ({ history: this.history, scripts: this.scripts } = this.keeper);
    this.history.track(this);
    this.cluster = new Cluster(this.keeper, layer, { role, world, user: this.user }, lag);
    this.arrivals = new Arrivals(this.cluster, layer, () => this.tick());
    this.character = toLuaString(settings.character ?? DEFAULT_CHARACTER);
    this.checkCharacter(this.character);
    this.guard(this.server, () => this.arrivals.spawn(this.cluster.home, { character: this.character, isNew: true }));
    for (const side of this.cluster.sides()) this.openToScripts(side);
    this.isReady = true;
  }

  /** The host or the dedicated server of the shard that the scenario's player is on. */
  get server(): Side {
    return this.cluster.home.shard.server;
  }

  /** Where a scenario runs: the host, the first client, or the dedicated server when it is alone. */
  get local(): Side {
    return this.cluster.home.side;
  }

  /** That server, then its clients in the order that they joined. */
  get sides(): Side[] {
    return this.cluster.sides(this.cluster.home.shard);
  }

  /** Who is in the game, on either shard. */
  get seats(): readonly Seat[] {
    return this.cluster.seats;
  }

  get lag(): number {
    return this.cluster.lag;
  }

  set lag(ticks: number) {
    checkLag(ticks);
    this.cluster.lag = ticks;
  }

  /** Starts that shard, if this is its first use. */
  serverOf(world: WorldName): Side {
    return this.cluster.shard(world).server;
  }

  isRunning(side: Side): boolean {
    return this.cluster.sides().includes(side);
  }

  setAnimationLength(name: string, seconds: number): void {
    this.keeper.animationLengths.set(name, seconds);
    for (const { engine } of this.cluster.sides()) engine.setAnimationLength(name, seconds);
  }

  /** The scenario's player, as that side has it. */
  player(side: Side = this.local): Entity | undefined {
    return side.playerOf(this.user);
  }

  /**
   * The boundary of every call from the host: runs `body` on `side`, and throws a `ModError` for a Lua error or, after
   * `body` has ended, for the first error that was reported meanwhile. Within another call it only enters the side.
   */
  guard<Result>(side: Side, body: () => Result): Result {
    if (this.call) return side.enter("load", body);
    const call = { ticks: 0, firstError: undefined as Finding | undefined };
    this.call = call;
    try {
      const result = side.enter("load", body);
      if (call.firstError && !this.settings.keepGoing) throw new ModError(call.firstError);
      return result;
    } catch (error) {
      if (!(error instanceof LuaError)) throw error;
      const failure = side.failure(error);
      this.record(failure.finding);
      throw failure;
    } finally {
      this.call = undefined;
    }
  }

  /** Runs Lua of the user's own in a side's global environment. `source` and `chunkName` are Lua strings. */
  run(source: string, chunkName: string, side: Side = this.local, args: readonly LuaValue[] = []): readonly LuaValue[] {
    return this.guard(side, () => callValue(side.loadScript(source, chunkName), args));
  }

  /**
   * Advances every side. The game's scripts can take a `stride` of several ticks at a time: they then run every task,
   * state and brain that is due, but update their components only once.
   */
  step(ticks = 1, stride = 1): void {
    this.betweenTicks("step", () => {
      for (let left = ticks; left > 0; left -= stride) this.tick(Math.min(stride, left));
    });
  }

  /** The whole state of every side. It stays good for as long as it is held. */
  snapshot(): Snapshot {
    this.refuseWhileRunning("snapshot");
    return this.history.snapshot();
  }

  restore(snapshot: Snapshot): void {
    this.refuseWhileRunning("restore");
    if (!(snapshot instanceof Snapshot) || snapshot.history !== this.history) {
      throw new InputError("restore() takes what snapshot() gave, on the same world.");
    }
    this.history.restore(snapshot);
  }

  /** Refuses to let one script step past the limit. */
  chargeTicks(ticks: number): void {
    const { scriptTicks } = this.settings.limits;
    if (!this.call) return;
    this.call.ticks += ticks;
    if (this.call.ticks > scriptTicks) exceed("scriptTicks", `more than ${scriptTicks} ticks in one script`);
  }

  /** Lets another client join the scenario's shard, wait in the lobby, and get its player. It runs until that stands ready. */
  addClient(character: string = this.character, lobbyTicks = 0): Side {
    const { cluster } = this;
    this.checkCharacter(character);
    return this.betweenTicks("join", () => {
      const seat = cluster.admit("client", userNumber(++this.users), cluster.home.shard);
      this.arrivals.greet(seat, lobbyTicks);
      this.arrivals.spawn(seat, { character, isNew: true });
      return seat.side;
    });
  }

  /** Disconnects a client. The server removes its player. */
  removeClient(client: Side): void {
    const seat = this.seats.find(({ role, side }) => role === "client" && side === client);
    if (!seat) throw new InputError("Only a connected client can leave.");
    this.guard(seat.shard.server, () => this.arrivals.dismiss(seat));
  }

  /** Removes a user's player, and runs until another stands ready. */
  replacePlayer({ user = this.user, character = this.character, isNew = true }: Partial<Spawn> = {}): void {
    this.betweenTicks("become", () => this.arrivals.replace(this.seatOf(user), { character, isNew }));
    if (user === this.user) this.character = character;
  }

  /** Saves, replaces every side and loads, and runs until the players stand ready. */
  restart(): void {
    this.betweenTicks("restart", () => {
      this.cluster.restart();
      this.arrivals.load(this.seats, this.character);
    });
  }

  /** Sends a user's player to the other shard, and runs until it stands ready there. */
  migrate(user: User = this.user): void {
    this.betweenTicks("migrate", () => this.arrivals.sendAway(this.seatOf(user)));
  }

  private seatOf(user: User): Seat {
    return this.seats.find((seat) => seat.user === user) ?? raise("the player has left the game");
  }

  private checkCharacter(name: string): void {
    const fault = this.guard(this.server, () => characterFault(this.server, name));
    if (fault) throw new InputError(fromLuaString(fault));
  }

  /** `name` is the function of `sim` that does this. */
  private betweenTicks<Result>(name: string, body: () => Result): Result {
    return this.guard(this.local, () => {
      if (this.isTicking) raise(`sim.${name} was called from inside a tick, as by a task or an event listener`);
      return body();
    });
  }

  private refuseWhileRunning(name: string): void {
    if (this.call) throw new InputError(`${name}() cannot be called while the world runs, as from a listener.`);
  }

  private tick(stride = 1): void {
    if (this.isReady) this.settings.instrument?.beforeTick?.(this);
    if (this.isReady) this.ticks += stride;
    this.isTicking = true;
    try {
      this.cluster.exchange();
      for (const side of this.cluster.sides()) side.enter("tick", () => side.engine.tick(stride));
    } finally {
      this.isTicking = false;
    }
    for (const listener of this.tickListeners) listener();
    const traveller = this.cluster.moveNextTraveller();
    if (traveller) this.arrivals.load([traveller], this.character);
  }

  private openToScripts(side: Side): void {
    this.history.during(() => {
      separateOutput(side.vm, side.reporter);
      installSim(this, side);
      for (const listener of this.sideListeners) listener(side);
    }, side.owner);
  }

  private record(finding: Finding): void {
    this.findings.push(finding);
    if (this.call && finding.severity === "error") this.call.firstError ??= finding;
    foreign(() => this.settings.onFinding?.(finding));
  }
}

/** What one side has noted is no news from another, and nor is any finding from a side that took its place. */
function isRepeat(finding: Finding, earlier: Finding): boolean {
  const isTwin = (["code", "message", "file", "line"] as const).every((key) => earlier[key] === finding[key]);
  return isTwin && (finding.severity === "note" || finding.role === earlier.role);
}

function userNumber(number: number): User {
  return { id: `KU_player${number}`, name: `Player ${number}` };
}
