import { isMainThread, workerData } from "node:worker_threads";
import { CommanderError } from "commander";
import { InputError, ModError, printable } from "../diagnostics/index.ts";
import { EXIT, type ExitStatus } from "./exit-status.ts";
import { createProgram } from "./program.ts";

function statusFor(error: unknown): ExitStatus {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.fine : EXIT.badInput;
  const isOurs = !(error instanceof InputError || error instanceof ModError);
  const text = isOurs
    ? `dstlab has hit a bug of its own. Please report it with this:\n${error instanceof Error ? error.stack : String(error)}`
    : error.message;
  process.stderr.write(`${printable(text)}\n`);
  if (isOurs) return EXIT.bug;
  return error instanceof ModError ? EXIT.failed : EXIT.badInput;
}

// The threads that run specs or a share of a check start from this bundle too.
if (isMainThread) {
  createProgram()
    .parseAsync()
    .catch((error: unknown) => {
      process.exitCode = statusFor(error);
    });
} else if ("share" in (workerData as object)) {
  void import("../node/check/worker.ts").then(({ serveShare }) => serveShare());
} else {
  void import("../node/specs/worker.ts").then(({ serveAssignment }) => serveAssignment());
}
