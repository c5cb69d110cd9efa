import { type Finding, InputError, type LogEntry, ModError } from "../../diagnostics/index.ts";
import { openSimulation } from "../../world/index.ts";
import type { Project } from "../project/project.ts";
import { readCatalogue } from "../reading/catalogue.ts";
import { isFinding, type News, type SessionApi, type SideName, type Turn } from "../session/protocol.ts";
import { simulationOptions } from "./options.ts";
import { Play } from "./play.ts";

/** A mod that prints without end must not swamp the page. */
const MOST_ENTRIES = 500;
const LONGEST_ENTRY = 10_000;

/** The worker's side of a sandbox: one world at a time, and what it has said. */
export class Session implements SessionApi {
  private play: Play | undefined;
  private fatal: Finding | undefined;
  private entries: (LogEntry | Finding)[] = [];

  open(project: Project, record: boolean): ReturnType<SessionApi["open"]> {
    this.play = undefined;
    this.fatal = undefined;
    this.entries = [];
    const catalogue = this.unlessHalted(() => {
      const tell = (entry: LogEntry | Finding): void => this.tell(entry);
      const simulation = openSimulation({
        ...simulationOptions(project),
        keepGoing: true,
        onLog: tell,
        onFinding: tell,
      });
      this.play = new Play(simulation, project, record);
      this.play.arrange();
      return readCatalogue(simulation);
    });
    return { ...this.news(), catalogue };
  }

  advance({ commands, ticks, inspect }: Turn): ReturnType<SessionApi["advance"]> {
    const { play } = this;
    this.unlessHalted(() => {
      for (const command of commands) play?.perform(command);
      play?.step(ticks);
    });
    return { frame: play?.frame(inspect), ...this.news() };
  }

  /** Works in a halted world too, for looking into what went wrong. */
  evaluate(source: string, side: SideName): ReturnType<SessionApi["evaluate"]> {
    if (!this.play) throw new InputError("There is no world to run that in: the mod failed to load.");
    return { ...this.play.evaluate(source, side), ...this.news() };
  }

  setLag(ticks: number): void {
    if (this.play) this.play.simulation.lag = ticks;
  }

  finishRecording(): string | undefined {
    return this.play?.finishRecording(this.fatal !== undefined);
  }

  /** A Lua error ends the world, as it would end the game. It has already been told as a finding. */
  private unlessHalted<Result>(body: () => Result): Result | undefined {
    try {
      return this.fatal ? undefined : body();
    } catch (error) {
      if (!(error instanceof ModError)) throw error;
      this.fatal = error.finding;
      return undefined;
    }
  }

  private tell(entry: LogEntry | Finding): void {
    const cut = (text: string): string => (text.length > LONGEST_ENTRY ? `${text.slice(0, LONGEST_ENTRY)}…` : text);
    if (isFinding(entry)) {
      if (this.entries.length < MOST_ENTRIES || entry.severity === "error") {
        this.entries.push({ ...entry, message: cut(entry.message) });
      }
    } else if (this.entries.length <= MOST_ENTRIES) {
      const isLast = this.entries.length === MOST_ENTRIES;
      this.entries.push({ ...entry, text: isLast ? "(more was printed than can be shown)" : cut(entry.text) });
    }
  }

  private news(): News {
    return { entries: this.entries.splice(0), fatal: this.fatal };
  }
}
