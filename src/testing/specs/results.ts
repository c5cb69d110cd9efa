import type { Finding, LogEntry, Role } from "../../diagnostics/index.ts";

/** Which part of a spec file was running. `world` is the loading of the mods, and `file` the file's own top level. */
export type Phase =
  "world" | "helper" | "file" | "describe" | "setup" | "before_each" | "test" | "finally" | "after_each" | "teardown";

export interface Failure extends Omit<Finding, "role"> {
  /** The side on which it happened. Absent without a world. */
  readonly role?: Role | undefined;
  readonly during: Phase;
  /** Ticks since the test's world was ready. Absent without a world. */
  readonly tick?: number | undefined;
  /** Lines that start with `- ` for what was expected, `+ ` for what was there, or two spaces. */
  readonly diff?: readonly string[] | undefined;
}

/** What became of one test, or of a block or file that failed before its tests could run. */
export interface Outcome {
  /** The titles of the blocks around it, then its own. */
  readonly titles: readonly string[];
  readonly line?: number | undefined;
  readonly status: "passed" | "failed" | "skipped";
  /** What `pending` was told. */
  readonly reason?: string | undefined;
  readonly failures: readonly Failure[];
}

export interface TestResult extends Omit<Outcome, "titles"> {
  /** Relative to the mod. */
  readonly file: string;
  /** Its titles, joined by spaces. */
  readonly name: string;
  /** Absent without a world. */
  readonly role?: Role | undefined;
  readonly milliseconds: number;
  /** The end of what a failed test printed and logged. */
  readonly log: readonly LogEntry[];
}

/** How often each line ran, by the file's path in the mod. */
export type Coverage = Map<string, Map<number, number>>;

export interface SpecReport {
  readonly passed: number;
  readonly failed: number;
  readonly skipped: number;
  /** Whether anything was left to other shards. */
  readonly inOtherShards: boolean;
  readonly tests: readonly TestResult[];
  /** How often each API that does nothing here was called, most called first. */
  readonly stubs: Readonly<Record<string, number>>;
  /** Each distinct finding that did not fail a test. */
  readonly warnings: readonly Finding[];
}

/** A run that found no test proves nothing, so it does not succeed. A shard may be empty if another is not. */
export function succeeded(report: SpecReport): boolean {
  return report.failed === 0 && (report.tests.length > 0 || report.inOtherShards);
}
