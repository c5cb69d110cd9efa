#!/usr/bin/env node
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

try {
  await createProgram().parseAsync();
} catch (error) {
  process.exitCode = statusFor(error);
}
