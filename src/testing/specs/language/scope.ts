import type { LuaValue } from "../../../vm/index.ts";

/** The globals that spec code assigns. They last as long as their block or test, and never reach the code under test. */
export class Scope {
  private readonly variables = new Map<LuaValue, LuaValue>();
  private readonly owner: Scope;

  /** Assignments go to `owner` if there is one: an `expose` block hands them outwards. */
  constructor(
    readonly parent?: Scope,
    owner?: Scope,
  ) {
    this.owner = owner?.owner ?? this;
  }

  get(name: LuaValue): LuaValue {
    return this.variables.get(name) ?? this.parent?.get(name);
  }

  set(name: LuaValue, value: LuaValue): void {
    this.owner.variables.set(name, value);
  }
}
