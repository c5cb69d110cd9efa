import { createVm, LuaError, type VmOptions } from "../../src/vm/index.ts";

export const TIERS = ["never", "always"] as const;

let chunks = 0;

/** Runs a chunk in a fresh VM, and gives what it printed and the error that ended it, if one did. */
export function attempt(source: string, options: VmOptions = {}, chunkName = "=test") {
  let output = "";
  const vm = createVm({ write: (bytes) => (output += bytes), ...options });
  try {
    // The same source would share its code, compiled or not, with earlier runs.
    vm.enter("load", () => vm.load(`${source} --${++chunks}`, chunkName).run());
    return { vm, output, error: undefined };
  } catch (error) {
    if (!(error instanceof LuaError)) throw error;
    return { vm, output, error };
  }
}

/** What a chunk prints, without the last line break. */
export function printed(source: string, options: VmOptions = {}) {
  const { output, error } = attempt(source, options);
  if (error) throw error;
  return output.replace(/\n$/, "");
}
