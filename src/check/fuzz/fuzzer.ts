import { type Finding, ModError, type Role } from "../../diagnostics/index.ts";
import type { Snapshot } from "../../vm/index.ts";
import { openSimulation, type SimulationOptions } from "../../world/index.ts";
import { isCounted } from "../coverage.ts";
import { surveyMods } from "../jobs.ts";
import { identityOf, keyOf } from "../output/identity.ts";
import { type CheckFinding, needsGame } from "../report.ts";
import { SCENARIO_FILE, type Venue, type Step, scenarioOf } from "../scenario.ts";
import { Stage, type Trial } from "../stage.ts";
import { Triage } from "../triage.ts";
import { Dice } from "./dice.ts";
import { AT_THE_SEAT, isPlayable } from "./input.ts";
import { type Move, OF_THE_WORLD, open, type MoveContext } from "./moves.ts";
import { type Hits, Novelty } from "./novelty.ts";
import { shrink } from "./shrink.ts";

/** A moment of play that is worth going on from. */
interface Lead {
  readonly snapshot: Snapshot;
  readonly trial: Trial;
  readonly hits: Hits;
  readonly promise: number;
  /** The first move of each run from here. */
  readonly tried: Move[];
}

/** An error as the world reported it, and the steps that led to it. */
interface Failure {
  readonly finding: Finding;
  readonly trial: Trial;
}

const MOVES = [...OF_THE_WORLD, ...AT_THE_SEAT];
const RUN_LENGTHS = [1, 2, 2, 3, 4, 6];
const MOST_LEADS = 300;
const MOST_STEPS = 200;
/** The share of runs that start from the start, with another prefab, character or lag. */
const FRESH = 0.1;
/** The same, until each prefab has been met. */
const FRESH_AT_FIRST = 0.6;

/** How much more a moment promises if the mods' code has just run as it never had. */
const DEEP = 4;

const worthOf = ({ promise, tried }: Lead): number => promise / (5 + tried.length);
const sameness = (finding: Finding): string => `${finding.line} ${keyOf(identityOf(finding))}`;

/** Plays one world at random. Each run goes on from a moment at which an earlier one found something new. */
export class Fuzzer {
  /** The error of the mods that was found, if one was. */
  fault: CheckFinding | undefined;
  /** What dstlab lacks of the game, and so ended a run. */
  readonly lacking = new Set<string>();
  ticks = 0;
  /** There is none if the mods do not load. */
  readonly stage: Stage | undefined;

  private readonly venue: Venue;
  private readonly failures: Failure[] = [];
  private readonly dismissed = new Set<string>();
  private readonly leads: Lead[] = [];
  private readonly playing:
    | { readonly context: MoveContext; readonly novelty: Novelty; readonly start: Lead }
    | undefined;

  constructor(private readonly options: SimulationOptions & { readonly role: Role }) {
    this.venue = { role: options.role };
    const onFinding = (finding: Finding): void => {
      const trial = this.stage?.trial ?? { steps: [], doing: "" };
      if (finding.severity === "error") this.failures.push({ finding, trial });
    };
    try {
      this.stage = new Stage(openSimulation({ ...options, keepGoing: true, coverage: isCounted, onFinding }));
    } catch (error) {
      if (!(error instanceof ModError)) throw error;
    }
    const [{ stage }, [failure]] = [this, this.failures];
    if (failure) this.fault = { ...failure.finding, roles: [options.role], scenario: scenarioOf(this.venue, []) };
    if (!stage || failure) return;
    stage.simulation.tickListeners.add(() => this.ticks++);
    const { brief, subjects } = stage.look(surveyMods);
    const context = { stage, dice: new Dice(options.seed ?? 1), brief, subjects, unmet: new Set(subjects) };
    const start = {
      snapshot: stage.simulation.snapshot(),
      trial: stage.trial,
      hits: new Map(),
      promise: 0,
      tried: [],
    };
    this.playing = { context, novelty: new Novelty(stage), start };
  }

  /** Plays a few moves. `mayShrink` is called when a fault is found, and what it gives says for how long to shrink that. */
  run(mayShrink: () => () => boolean): void {
    if (!this.playing) return;
    const { context, novelty, start } = this.playing;
    const { stage, dice } = context;
    const isFresh = this.leads.length === 0 || dice.chance(context.unmet.size > 0 ? FRESH_AT_FIRST : FRESH);
    const from = isFresh ? start : dice.pick(this.leads, worthOf);
    this.goTo(stage, from);
    let isNewState = false;
    const isSound = (): boolean => this.failures.length === 0 && stage.trial.doubt === undefined;
    try {
      if (isFresh) open(context);
      const length = isFresh ? 0 : dice.pick(RUN_LENGTHS);
      for (let played = 0; isSound(); played++) {
        isNewState = novelty.isNewState();
        if (isNewState || played === length) break;
        const possible = MOVES.filter((move) => move.isPossible(context));
        const move = dice.pick(possible, (each) => each.weight / (played === 0 && from.tried.includes(each) ? 4 : 1));
        if (played === 0) from.tried.push(move);
        move.play(context);
      }
    } catch (error) {
      if (!(error instanceof ModError)) throw error;
    }
    const [hits, isDeep] = novelty.count(from.hits);
    if (isSound() && (isDeep || isNewState || this.leads.length === 0) && stage.trial.steps.length < MOST_STEPS) {
      this.keep({
        snapshot: stage.simulation.snapshot(),
        trial: stage.trial,
        hits,
        promise: novelty.promise() * (isDeep ? DEEP : 1),
        tried: [],
      });
    }
    const failures = this.failures.splice(0);
    for (const failure of failures) this.fault ??= this.confirm(stage, start, failure, mayShrink);
    // What the replays have run is no run's own.
    if (failures.length > 0) novelty.count(new Map());
  }

  private keep(lead: Lead): void {
    const { leads } = this;
    if (leads.push(lead) > MOST_LEADS) leads.sort((a, b) => worthOf(b) - worthOf(a)).pop();
  }

  private goTo(stage: Stage, { snapshot, trial }: Lead): void {
    stage.simulation.restore(snapshot);
    // This has the stage forget its own snapshot, which is of another moment.
    stage.inspect(() => {});
    stage.trial = trial;
    stage.awaited.clear();
  }

  /** A failure is a fault if its steps replay to it as one scenario, and a check would call it an error of the mods. */
  private confirm(
    stage: Stage,
    start: Lead,
    { finding, trial }: Failure,
    mayShrink: () => () => boolean,
  ): CheckFinding | undefined {
    if (needsGame(finding)) return void this.lacking.add(finding.message);
    const key = sameness(finding);
    if (trial.isMuted || trial.doubt !== undefined || this.dismissed.has(key)) return undefined;
    const replay = (steps: readonly Step[]): Finding | undefined => {
      this.goTo(stage, start);
      try {
        stage.simulation.run(scenarioOf(this.venue, steps).source, `@${SCENARIO_FILE}`);
      } catch (error) {
        if (!(error instanceof ModError)) throw error;
      }
      const first = this.failures.splice(0)[0]?.finding;
      // An error with no line of a mod is put on the scenario's, which moves as that shrinks.
      const isSame = first && (finding.mod ? sameness(first) === key : first.message === finding.message);
      return isSame ? first : undefined;
    };
    const judge = (steps: readonly Step[]): CheckFinding | undefined => {
      const replayed = replay(steps);
      let judged: CheckFinding | undefined;
      const triage = new Triage({ ...this.options, strict: false }, this.venue, (_, verdict) => (judged = verdict));
      if (replayed) triage.record(replayed, { ...trial, steps, doing: "" });
      triage.conclude(stage);
      return judged?.severity === "error" ? { ...judged, scenario: scenarioOf(this.venue, steps) } : undefined;
    };
    const whole = judge(trial.steps);
    if (!whole) return void this.dismissed.add(key);
    const mayGoOn = mayShrink();
    return (
      judge(shrink(trial.steps, (steps) => mayGoOn() && isPlayable(steps) && replay(steps) !== undefined)) ?? whole
    );
  }
}
