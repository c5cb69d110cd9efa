import type { Finding } from "./finding.ts";
import { formatFinding } from "./format.ts";

/** dstlab was called wrongly, or its input is unusable. The message is one sentence for the user. */
export class InputError extends Error {
  override name = "InputError";
}

/** A mod, or the Lua that drives it, failed. The message holds the file, the line, its text and the Lua traceback. */
export class ModError extends Error {
  override name = "ModError";
  constructor(readonly finding: Finding) {
    super(formatFinding(finding));
  }
}

/** Runs a call of the VM's, which knows no `InputError` and refuses a user's value with a `RangeError`. */
export function refusingBadInput<Result>(call: () => Result): Result {
  try {
    return call();
  } catch (error) {
    throw error instanceof RangeError ? new InputError(error.message) : error;
  }
}
