import type { PoolListener } from "../../node/specs/pool.ts";
import type { TestResult } from "../../testing/specs/index.ts";
import { printProgress, stderr } from "../terminal.ts";

/** Milliseconds between reports. A terminal's line is redrawn; a log gets a new one each time. */
const INTERVALS = { terminal: 250, log: 3000 } as const;
const CLEAR_LINE = "\r\x1b[K";

/** Says on standard error how far a run has got. A short run says nothing. */
export class Progress implements PoolListener {
  private readonly began = performance.now();
  private readonly timer = setInterval(() => this.show(), stderr.isTerminal ? INTERVALS.terminal : INTERVALS.log);
  private readonly files = new Set<string>();
  private tests = 0;
  private failed = 0;

  constructor(private readonly fileCount: number) {}

  onResult({ file, status }: TestResult): void {
    this.files.add(file);
    this.tests++;
    if (status === "failed") this.failed++;
  }

  onProgress(message: string): void {
    this.clear();
    printProgress(message);
  }

  stop(): void {
    clearInterval(this.timer);
    this.clear();
  }

  elapsed(): string {
    return `${((performance.now() - this.began) / 1000).toFixed(1)} s`;
  }

  private show(): void {
    const { tests, failed, files, fileCount } = this;
    const text = `${tests} run, ${failed} failed, file ${Math.max(1, files.size)} of ${fileCount}, ${this.elapsed()}`;
    if (stderr.isTerminal) stderr.write(CLEAR_LINE + stderr.colours.dim(text));
    else stderr.line(text);
  }

  private clear(): void {
    if (stderr.isTerminal) stderr.write(CLEAR_LINE);
  }
}
