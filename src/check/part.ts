import { type Finding, InputError, LIMIT_EXCEEDED, ModError, type Role } from "../diagnostics/index.ts";
import { fromLuaString } from "../vm/index.ts";
import { checkWorldgen, openSimulation, ROLES, type Side, type SimulationOptions } from "../world/index.ts";
import { become } from "./characters.ts";
import { Claims, type Shard } from "./claims.ts";
import { checkConflicts } from "./conflicts.ts";
import { addCoverage, addUnloadedFiles, type Coverage, isCounted } from "./coverage.ts";
import { Guide, Outcome, type Round } from "./guide.ts";
import { type Job, listJobs } from "./jobs.ts";
import { checkModinfos } from "./modinfo.ts";
import { type CheckFinding, keep, keyOf, type PartResult } from "./report.ts";
import type { Depth, Setup } from "./scenario.ts";
import { planSetups } from "./setups.ts";
import { checkSources, loadedChunks } from "./sources.ts";
import { checkSpelling } from "./spelling.ts";
import { Stage } from "./stage.ts";
import { Triage } from "./triage.ts";

export interface CheckOptions extends Omit<SimulationOptions, "role" | "keepGoing" | "onFinding"> {
  /** All three, unless given. */
  readonly roles?: readonly Role[] | undefined;
  /** Do only this part of the work. */
  readonly shard?: Shard | undefined;
  readonly onProgress?: ((message: string) => void) | undefined;
  /** Hears each error when it is first found. The report may word it otherwise, or fold it into another. */
  readonly onError?: ((key: string, finding: CheckFinding) => void) | undefined;
}

const WHOLE: Shard = { index: 1, count: 1 };

/** By the depth that a world falls to, from -1. */
const LEFT_OUT = ["all but the spawning of ", "the uses of ", "the odd uses of ", "combinations of the uses of "];

const leftOut = (depth: Depth | undefined, where: string): string =>
  `${depth === undefined ? "" : LEFT_OUT[depth + 1]}each prefab ${where}, as the mods are so large`;

/** One thread's share of a check. It opens each world in turn, and keeps the jobs that it has once taken. */
export class Part {
  private readonly found = new Map<string, CheckFinding>();
  private readonly prefabs = new Set<string>();
  private readonly skipped = new Set<string>();
  private readonly coverage: Coverage = new Map();
  private readonly outcomes = new Map<string, Outcome>();
  private readonly common = new Set<string>();
  private readonly claims: Claims;
  /** Of the mods, as the first world found it. */
  private size: number | undefined;

  /** `claims` is on memory that the threads share. */
  constructor(
    private readonly options: CheckOptions,
    claims?: Int32Array,
  ) {
    this.claims = new Claims(options.shard ?? WHOLE, claims);
  }

  run(): PartResult {
    const { options, found, coverage } = this;
    const { mods, roles = ROLES, shard = WHOLE } = options;
    if (mods.length === 0)
      throw new InputError(
        options.overrides ? "The overrides enable none of the mods that were named." : "Name a mod to check.",
      );
    const [setups, skipped] = planSetups(options, roles);
    for (const [position, setup] of setups.entries()) this.playIn(setup, position);
    addUnloadedFiles(coverage, mods);
    if (shard.count > 1) skipped.push(`the other shards of ${shard.count}, which may run more functions`);
    return { found, coverage, prefabs: [...this.prefabs], skipped: [...skipped, ...this.skipped] };
  }

  private playIn(setup: Setup, position: number): void {
    const { roles: _roles, shard: _shard, onProgress, onError, ...common } = this.options;
    const { role, world = common.world } = setup;
    const options = { ...common, role, world, config: { ...common.config, ...setup.config } };
    const where = `as ${role}${setup.world ? " in the caves" : ""}${setup.config ? " with other options" : ""}`;
    // A world in which no prefab is tried is one job, so that only one thread loads it.
    const isOneJob = this.size !== undefined && setup.depths[this.size] === undefined;
    if (isOneJob) this.skipped.add(leftOut(undefined, where));
    if (isOneJob && !this.claims.take(`world ${position}`)) return;
    const triage = new Triage(options, setup, (key, finding) => {
      if (finding.severity === "error" && this.found.get(key)?.severity !== "error") onError?.(key, finding);
      keep(this.found, key, finding);
    });
    onProgress?.(`Checking ${where}: loading`);
    const stage = this.open(options, triage);
    if (!stage) return;

    const later: Side[] = [];
    const hear = (side: Side): void => void later.push(side);
    stage.simulation.sideListeners.add(hear);
    const { samples, ofThePlayer, ofThings, owner, size, doubt } = listJobs(stage, setup, this.size);
    stage.note({ doubt });
    this.size ??= size;
    if (setup.depths[size] !== setup.depths[0]) this.skipped.add(leftOut(setup.depths[size], where));
    const round: Round = {
      position,
      features: stage.features,
      isThorough: size === 0,
      common: new Set(),
      linesRun: () => stage.takeHits().map(([line]) => line),
    };
    const reading = { name: "reading the files", prefabs: [], play: () => inspect(stage, options) };
    const all: Job[] = [...(setup.isLast ? [reading] : []), ...ofThePlayer, ...ofThings];
    const playOwn = (jobs: readonly Job[]): void => {
      for (const job of jobs) {
        if (!isOneJob && !this.claims.take(job.name)) continue;
        onProgress?.(`Checking ${where}: ${job.name} (${all.indexOf(job) + 1} of ${all.length})`);
        this.play(job, stage, job.isLikeSamples ? { ...round, common: this.common } : round);
        for (const side of later.splice(0)) addCoverage(this.coverage, side.vm.coverage());
      }
    };
    for (const line of samples.flatMap((sample) => [...this.play(sample, stage, round)])) this.common.add(line);
    playOwn(all.filter((job) => !ofThings.includes(job)));
    const playAsOwner = (character: string) => (): void => {
      stage.muted(() => become(stage, character));
      stage.note({ suspect: undefined });
      playOwn(ofThings);
    };
    if (owner === undefined || !stage.branch(playAsOwner(owner))) playOwn(ofThings);
    for (const side of stage.simulation.sides) addCoverage(this.coverage, side.vm.coverage());
  }

  /** Gives the lines that it ran. */
  private play(job: Job, stage: Stage, round: Round): ReadonlySet<string> {
    const outcome = this.outcomes.get(job.name) ?? new Outcome();
    this.outcomes.set(job.name, outcome);
    stage.guide = new Guide(outcome, round);
    stage.awaited.clear();
    stage.branch(() => job.play());
    for (const prefab of job.prefabs) this.prefabs.add(fromLuaString(prefab));
    if (stage.isStuck) this.skipped.add(`the rest of ${job.name}, which ran into a limit`);
    stage.isStuck = false;
    return stage.guide.seen;
  }

  private open(options: SimulationOptions, triage: Triage): Stage | undefined {
    let stage: Stage | undefined;
    const onFinding = (finding: Finding): void => {
      if (stage && finding.code === LIMIT_EXCEEDED.code) stage.isStuck = true;
      if (finding.severity !== "note" && !stage?.trial.isMuted) stage?.guide?.notice(keyOf(finding));
      triage.record(finding, stage?.trial);
    };
    try {
      const simulation = openSimulation({ ...options, keepGoing: true, coverage: isCounted, onFinding });
      stage = new Stage(simulation, () => triage.conclude(stage));
    } catch (error) {
      if (!(error instanceof ModError)) throw error;
    }
    triage.conclude();
    return stage;
  }
}

function inspect(stage: Stage, options: SimulationOptions): void {
  stage.inspect((side) => {
    const { G, vm, reporter, files, engine } = side;
    const context = { G, vm, reporter, files, engine, builtIn: !stage.isOnGame };
    checkModinfos(context);
    checkSpelling(context, side, loadedChunks(context));
    checkSources(context, side);
    checkConflicts(options, side);
    checkWorldgen(side);
  });
}
