import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { printable, type Role } from "../../diagnostics/index.ts";
import { onDisk } from "../../node/disk-errors.ts";
import type { SpecJob } from "../../node/specs/job.ts";
import { Suite } from "../../node/specs/suite.ts";
import { findTarget } from "../../node/specs/target.ts";
import {
  CONFIG_FILE,
  countLines,
  type Filters,
  junitReport,
  type Shard,
  succeeded,
} from "../../testing/specs/index.ts";
import { EXIT, type ExitStatus } from "../exit-status.ts";
import { type WorldFlags, worldOptions } from "../flags.ts";
import { printJson, stderr } from "../terminal.ts";
import { Progress } from "./progress.ts";
import { jsonOf, printReport } from "./report.ts";

export interface TestFlags extends Omit<WorldFlags, "role">, Filters {
  readonly role?: readonly Role[];
  readonly with?: readonly string[];
  readonly bare?: boolean;
  readonly run?: string;
  readonly shard?: Shard;
  readonly bail?: boolean;
  readonly jobs?: number;
  readonly timeout?: number;
  readonly watch?: boolean;
  readonly verbose?: boolean;
  readonly json?: boolean;
  readonly jsonFile?: string;
  readonly junit?: string;
  readonly lcov?: string;
}

export async function test(paths: readonly string[], flags: TestFlags): Promise<ExitStatus> {
  const { role: roles, bare, filter, filterOut, tags, excludeTags, run: task, shard, bail, timeout } = flags;
  const coverage = flags.lcov !== undefined;
  const job: SpecJob = {
    target: findTarget(paths, bare ?? false),
    world: worldOptions(flags.with ?? [], { ...flags, role: undefined }),
    settings: { roles, bare, filter, filterOut, tags, excludeTags, task, shard, bail, timeout, coverage },
  };
  if (!flags.watch) return runOnce(job, flags);
  const { watch } = await import("./watch.ts");
  const reports = [flags.jsonFile, flags.junit, flags.lcov].filter((file) => file !== undefined);
  return watch([job.target.source, ...(flags.with ?? [])], reports, () => runOnce(job, flags));
}

async function runOnce(job: SpecJob, flags: TestFlags): Promise<ExitStatus> {
  const suite = new Suite(job);
  const { name } = suite.found.mod;
  if (suite.unsupported.length > 0) stderr.line(`${CONFIG_FILE}: dstlab ignores ${suite.unsupported.join(", ")}.`);
  if (suite.files.length === 0) stderr.line(printable(`${name} has no spec file. Their names end in _spec.lua.`));
  // Opened now, so that a path that cannot be written is refused before a long run, and no stale report is left.
  const [json, junit, lcov] = [flags.jsonFile, flags.junit, flags.lcov].map(openReport);

  const progress = new Progress(suite.files.length);
  const { report, coverage } = await suite.run(flags.jobs, progress).finally(() => progress.stop());
  const lines = lcov && countLines(coverage);
  if (flags.json) printJson(jsonOf(report, lines));
  else printReport(report, lines, flags.verbose ?? false);
  stderr.line(stderr.colours.dim(progress.elapsed()));

  json?.(`${JSON.stringify(jsonOf(report, lines), (_, field: unknown) => field ?? null, 2)}\n`);
  junit?.(junitReport(report, name));
  lcov?.(suite.lcov(coverage));
  return succeeded(report) ? EXIT.fine : EXIT.failed;
}

function openReport(file: string | undefined): ((text: string) => void) | undefined {
  if (file === undefined) return undefined;
  const write = (text: string): void => onDisk(file, () => writeFileSync(file, text), "write");
  onDisk(file, () => mkdirSync(dirname(file), { recursive: true }), "write");
  write("");
  return write;
}
