import type { Entity } from "../built-in/index.ts";
import { peek, stringKeys } from "../explain/index.ts";
import { LuaTable, type LuaValue, toHost } from "../vm/index.ts";
import type { Side } from "../world/index.ts";

/** The entities that have any of those fields. This is quick, though a HUD has thousands of entities. */
export function entitiesWith({ vm }: Side, ...fields: string[]): Entity[] {
  const [all, found] = [vm.globals.get("Ents"), [] as Entity[]];
  for (const [, inst] of all instanceof LuaTable ? all.entries() : []) {
    if (inst instanceof LuaTable && fields.some((field) => inst.get(field) !== undefined)) found.push(toHost(inst));
  }
  return found;
}

/** The names of an entity's components, as one string by which to compare entities. */
export const componentNames = (inst: LuaValue): string => stringKeys(peek(inst, "components")).sort().join();
