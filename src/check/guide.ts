/** Tells a trial from the others that start where it does: a situation, or the name of an action or a prefab. */
export type Label = object | string;

/** The label of a trial that others vary. */
export const AS_IT_IS = "as it is";

/** What some worlds have: a player who sits at the controls, one who does so at the server, or the caves. */
export type Feature = "seat" | "host" | "caves";

/** What is known of a trial, with all those that go on from it. */
export class Outcome {
  /** The position of the last world in which it was played. */
  playedIn: number | undefined;
  /** It has run a line of the mods that is not common. */
  isInvolved = false;
  /** It has found something, or been the first of its job to run such a line. */
  isFruitful = false;
  /** There is more to it in a world that has one of these, and it has not been played in one. */
  readonly wants = new Set<Feature>();
  /** The trial that it repeats in other circumstances. */
  original: Outcome | undefined;
  readonly next = new Map<Label, Outcome>();
}

/** How a trial stands to the others. */
export interface Kinship {
  /** It is so like them that a later world plays it only if it is fruitful. */
  readonly isVariation?: boolean;
  /** It repeats that one, and leaves out the parts in which the mods were not involved. */
  readonly repeats?: Label | undefined;
}

/** A world, as the guide has to know it. */
export interface Round {
  readonly position: number;
  readonly features: readonly Feature[];
  /** There is time to follow up each trial that involves the mods, and not only the fruitful ones. */
  readonly isThorough: boolean;
  /** Lines that run whatever is on trial. */
  readonly common: ReadonlySet<string>;
  /** The lines of the mods that have run since the last call. */
  linesRun(): Iterable<string>;
}

/**
 * Steers one job by coverage. The first world plays all of its trials, and each later one only those that were fruitful
 * and those that no world has played.
 */
export class Guide {
  /** The lines that the job has run in this world, but for the common ones. */
  readonly seen = new Set<string>();
  private current: Outcome;

  /** `job` is what the earlier worlds have learnt. */
  constructor(
    job: Outcome,
    readonly round: Round,
  ) {
    this.current = job;
    round.linesRun();
  }

  /** Plays a trial, unless it is known to be of no use. Gives what `play` does, or else true. */
  follow(label: Label, play: () => boolean, { isVariation = false, repeats }: Kinship = {}): boolean {
    const { current: parent, round } = this;
    const trial = parent.next.get(label) ?? new Outcome();
    parent.next.set(label, trial);
    trial.original = repeats === undefined ? parent.original?.next.get(label) : parent.next.get(repeats);
    const isWanted = round.features.some((feature) => trial.wants.has(feature));
    const isUntried = isWanted || (trial.playedIn ?? round.position) === round.position;
    if (trial.original?.isInvolved === false || !(isUntried || trial.isFruitful)) return true;
    this.catchUp();
    this.current = trial;
    trial.playedIn = round.position;
    for (const feature of round.features) trial.wants.delete(feature);
    const passed = play();
    this.catchUp();
    this.current = parent;
    if (isVariation) trial.wants.clear();
    for (const feature of trial.wants) parent.wants.add(feature);
    parent.isInvolved ||= trial.isInvolved;
    parent.isFruitful ||= trial.isFruitful;
    return passed;
  }

  /** Whether the mods have had a part in the present trial, or in that one of those which go on from it. */
  involves(label?: Label): boolean {
    this.catchUp();
    return (label === undefined ? this.current : this.current.next.get(label))?.isInvolved ?? false;
  }

  get isFruitful(): boolean {
    this.catchUp();
    return this.current.isFruitful;
  }

  get isWorthFollowingUp(): boolean {
    return this.round.isThorough ? this.involves() : this.isFruitful;
  }

  /** Takes a line that has run, or the key of a finding. */
  notice(what: string): void {
    if (this.round.common.has(what)) return;
    this.current.isInvolved = true;
    this.current.isFruitful ||= !this.seen.has(what);
    this.seen.add(what);
  }

  /** Has the present trial played again in the next world that has the feature, unless this one has it. */
  want(feature: Feature): void {
    if (!this.round.features.includes(feature)) this.current.wants.add(feature);
  }

  private catchUp(): void {
    for (const line of this.round.linesRun()) this.notice(line);
  }
}
