import { callValue, createVm, index, LuaError, toLuaString, type Vm } from "../../vm/index.ts";

/** Looks for Lua patterns, which is what busted's filters are, in text. */
export class Patterns {
  private vm: Vm | undefined;

  /** A pattern also matches its own letters, so that `charged-bow` and `Fire()` find what they seem to. */
  anyIn(text: string, patterns: readonly string[]): boolean {
    return patterns.some((pattern) => text.includes(pattern) || this.finds(text, pattern));
  }

  private finds(text: string, pattern: string): boolean {
    this.vm ??= createVm();
    const { vm } = this;
    const search = (): boolean =>
      callValue(index(vm.globals.get("string"), "find"), [text, pattern].map(toLuaString))[0] !== undefined;
    try {
      return vm.enter("tick", search);
    } catch (error) {
      if (error instanceof LuaError) return false;
      throw error;
    }
  }
}
