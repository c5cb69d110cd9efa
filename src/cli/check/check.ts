import { type CheckFinding, summarize } from "../../check/index.ts";
import { formatLocation, printable } from "../../diagnostics/index.ts";
import { isUntried } from "../../explain/index.ts";
import { type CheckSettings, runCheck } from "../../node/check/index.ts";
import { prepareToWrite, writeFiles } from "../../node/disk-write.ts";
import { keepHeapSmall } from "../../node/heap.ts";
import { EXIT, type ExitStatus } from "../exit-status.ts";
import { type PublishFlags, type WorldFlags, worldOptions } from "../flags.ts";
import { Publisher } from "../publish.ts";
import { commandLine } from "../shell.ts";
import { printFinding, printJson, printProgress, stdout } from "../terminal.ts";
import { lcovFile, scenarioFile, worldWords } from "./files.ts";

export interface CheckFlags extends WorldFlags, PublishFlags, Pick<CheckSettings, "shard" | "jobs"> {
  readonly json?: boolean;
  readonly quiet?: boolean;
  readonly scenarios?: string;
  readonly lcov?: string;
}

/** A check says where it has got to once it has been silent for this many milliseconds. */
const PROGRESS_INTERVAL = 3000;
/** A longer scenario is only in the JSON and in `--scenarios`. */
const MOST_LINES_SHOWN = 24;

/** Each error is named when it is found, and explained at the end. */
function progress(publisher: Publisher): Pick<CheckSettings, "onProgress" | "onError"> {
  const named = new Set<string>();
  let last = performance.now();
  const say = (message: string): void => {
    last = performance.now();
    printProgress(printable(message));
  };
  return {
    onProgress(message): void {
      if (performance.now() - last >= PROGRESS_INTERVAL) say(message);
    },
    onError(key, finding): void {
      if (!named.has(key) && publisher.isSurelyNew(finding))
        say(`Found at ${formatLocation(finding)}: ${finding.message.split("\n")[0]}`);
      named.add(key);
    },
  };
}

function printScenario({ scenario }: CheckFinding, words: readonly string[], file: string | undefined): void {
  if (!scenario) return;
  const { bold, dim } = stdout.colours;
  const lines = scenario.source.split("\n").slice(0, -1);
  const command = commandLine(["run", ...words, ...scenario.flags, ...(file === undefined ? [] : ["--script", file])]);
  const isShown = file === undefined && lines.length > 0 && lines.length <= MOST_LINES_SHOWN;
  const script = isShown ? ", with this as its --script:" : ", with the --script that --scenarios writes";
  stdout.line(`  ${bold("replay:")} ${command}${file === undefined && lines.length > 0 ? script : ""}`);
  for (const line of isShown ? lines : []) stdout.line(dim(`    ${line}`));
}

export async function check(mods: readonly string[], flags: CheckFlags): Promise<ExitStatus> {
  const { shard, jobs, lcov, scenarios } = flags;
  if (lcov !== undefined) prepareToWrite(lcov);
  keepHeapSmall();
  const publisher = new Publisher(mods, flags);
  const settings = { shard, jobs, ...(flags.quiet ? {} : progress(publisher)) };
  const report = publisher.publish(await runCheck(worldOptions(mods, flags), settings));
  const words = [...mods, ...worldWords(flags)];
  const { coverage, ...shown } = report;
  const findings = report.findings.filter((each) => !isUntried(each));
  const files = findings.map((each, at) =>
    scenarios === undefined ? undefined : scenarioFile(scenarios, each, at + 1, words),
  );
  if (flags.json) {
    printJson(shown);
  } else {
    for (const [at, finding] of findings.entries()) {
      printFinding(stdout, finding);
      printScenario(finding, words, files[at]?.[0]);
      stdout.line();
    }
    for (const line of summarize(report).split("\n")) stdout.line(printable(line));
  }
  writeFiles([
    ...files.filter((file) => file !== undefined),
    ...(lcov === undefined ? [] : [lcovFile(lcov, coverage, mods, flags)]),
  ]);
  return report.verdict === "fine" ? EXIT.fine : EXIT.failed;
}
