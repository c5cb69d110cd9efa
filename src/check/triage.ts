import { type Finding, LUA_ERROR, MODS_ROOT, NOT_BUILT_IN, type Place } from "../diagnostics/index.ts";
import { REMOVED_ENTITY } from "../engine/index.ts";
import { isUntried, MISSING_COMPONENT, UNKNOWN_PREFAB, UNKNOWN_STATE } from "../explain/index.ts";
import { fromLuaString, toLuaString } from "../vm/index.ts";
import type { SimulationOptions } from "../world/index.ts";
import { blame, traceBack } from "./blame.ts";
import { describeClash, findPartner } from "./clashes.ts";
import { Controls } from "./controls.ts";
import { type CheckFinding, keyOf } from "./report.ts";
import { SCENARIO_FILE, type Venue, scenarioOf } from "./scenario.ts";
import type { Stage, Trial } from "./stage.ts";

/** A scenario may do these on purpose, so `run` only warns. When a mod does them in ordinary play, they are faults. */
const SURE_FAULTS: ReadonlySet<string> = new Set([UNKNOWN_PREFAB.code, UNKNOWN_STATE.code]);
const LACKS_SOMETHING: ReadonlySet<string> = new Set([LUA_ERROR.code, MISSING_COMPONENT.code, REMOVED_ENTITY.code]);
const LOADING: Trial = { steps: [], doing: "" };

/** Whether it is only that a step could not be played, as when a button is covered or an entity has gone. */
function isRefusal(finding: Finding): boolean {
  const { mod, file, code, message, traceback } = finding;
  if (mod !== undefined || file !== SCENARIO_FILE) return false;
  const [innermost = ""] = traceback ?? [];
  const isOfSim = /^\[C\]: in function '(click|hover|server)'/.test(innermost) || / is not saved/.test(message);
  return isUntried(finding) || code.endsWith(NOT_BUILT_IN.code) || innermost.startsWith(SCENARIO_FILE) || isOfSim;
}

/** Decides which of a world's findings go in the report, whose fault each is, and how sure. */
export class Triage {
  private pending: [Finding, Trial][] = [];
  private lastError: { finding: Finding; trial: Trial } | undefined;
  private readonly controls: Controls;
  /** What each has been judged to be, as that takes time and a fault shows in many trials. */
  private readonly judged = new Map<string, CheckFinding | undefined>();

  constructor(
    private readonly options: SimulationOptions,
    private readonly venue: Venue,
    private readonly onFound: (key: string, finding: CheckFinding) => void,
  ) {
    this.controls = new Controls(options);
  }

  /** Takes a finding as it is made. There is no trial while the mods load. */
  record(finding: Finding, trial: Trial = LOADING): void {
    if (trial.isMuted || this.options.ignore?.includes(finding.code) || isRefusal(finding)) return;
    if (!this.isAftermath(finding, trial)) this.pending.push([finding, trial]);
  }

  /** Judges what has been recorded, while the world is as the trial left it. */
  conclude(stage?: Stage): void {
    for (const [finding, trial] of this.pending.splice(0)) {
      const sameness = `${keyOf(finding)} ${finding.role} ${trial.doubt} ${finding.mod ?? JSON.stringify(trial.suspect)}`;
      if (this.judged.has(sameness)) continue;
      const judged = this.judge(finding, trial, stage);
      this.judged.set(sameness, judged);
      if (judged) this.onFound(keyOf({ ...judged, message: finding.message }), judged);
    }
    this.lastError = undefined;
  }

  private judge(finding: Finding, trial: Trial, stage: Stage | undefined): CheckFinding | undefined {
    const roles = [finding.role];
    if (isUntried(finding) || finding.code.startsWith("leaked-")) return { ...finding, roles };
    const scenario = scenarioOf(this.venue, trial.steps);
    const [placed, doubt = doubtAbout(finding, trial)] = this.place(finding, trial, scenario.source, stage);
    if (!placed) return undefined;
    const shown = { ...placed, message: [placed.message, ...this.circumstances(finding, trial)].join(", ") };
    if (doubt !== undefined) {
      return { ...shown, severity: this.options.strict ? "error" : "warning", hint: doubt, roles, scenario };
    }
    const severity = SURE_FAULTS.has(finding.code) && trial.doubt === undefined ? "error" : finding.severity;
    if (severity !== "error") return { ...shown, roles };
    const partner =
      finding.traceback &&
      findPartner({ ...finding, mod: placed.mod }, scenario.source, this.options.mods, this.controls);
    const clash = (name: string): Finding =>
      stage ? stage.look((side) => describeClash(shown, name, side)) : describeClash(shown, name, undefined);
    return { ...(partner === undefined ? shown : clash(partner)), severity, roles, scenario };
  }

  /** Gives a line of a mod to a finding that came with none. It is nothing if the mods have no part in it. */
  private place(finding: Finding, trial: Trial, source: string, stage: Stage | undefined): [Finding?, string?] {
    if (finding.mod !== undefined || !stage || trial.steps.length === 0) return [finding];
    const traced = traceBack(finding, stage);
    if (traced) return [traced];
    const suspect: Place = trial.suspect ?? {
      source: toLuaString(`${MODS_ROOT}${this.options.mods[0]?.name}/modmain.lua`),
    };
    const placed = blame(finding, suspect, stage.simulation.server.files);
    if (trial.excuse !== undefined) return [placed, `${trial.excuse} ${placed.hint}`];
    if (trial.subject?.isModsOwn || (trial.suspect && !trial.subject)) return [placed];
    if (finding.severity !== "error") return [];
    const outcome = this.controls.replay([], source, finding);
    if (outcome === "same") return [];
    return outcome === "passes"
      ? [placed]
      : [placed, "No line of a mod was running, and it may happen without the mods too."];
  }

  private circumstances({ message }: Finding, { subject, prop, doing, character, backdrop }: Trial): string[] {
    const prefab = subject?.prefab ?? prop;
    const name = prefab && `'${fromLuaString(prefab)}'`;
    const { world, config = {} } = this.venue;
    return [
      doing !== "" && !(name && message.includes(name)) && `while ${[fromLuaString(doing), name].join(" ").trim()}`,
      character !== undefined && `as ${fromLuaString(character)}`,
      backdrop,
      world && "in the caves",
      Object.keys(config).length > 0 && "with other options",
    ].filter((part) => typeof part === "string");
  }

  /** A Lua error that follows another fault in the same step and file is taken to come of it. */
  private isAftermath(finding: Finding, trial: Trial): boolean {
    if (finding.severity !== "error") return false;
    const last = this.lastError;
    this.lastError = finding.traceback ? undefined : { finding, trial };
    return finding.code === LUA_ERROR.code && last?.trial.steps === trial.steps && last.finding.file === finding.file;
  }
}

/** A step that play would not take can explain that something is missing, but not in a client's constructor. */
function doubtAbout({ code, message, role }: Finding, { doubt }: Trial): string | undefined {
  const isLack =
    LACKS_SOMETHING.has(code) && !(role === "client" && /, in (the constructor|a post-init) of /.test(message));
  return isLack && doubt !== undefined ? `This may be no fault. ${doubt}` : undefined;
}
