import { index, LuaTable, type LuaValue } from "../vm/index.ts";

/** The GUID of an entity's script table, whether or not the entity still exists. Nothing for any other value. */
export function guidOf(value: LuaValue): number | undefined {
  if (!(value instanceof LuaTable) || !value.metatable || typeof value.get("entity") !== "object") return undefined;
  const guid = value.get("GUID");
  return typeof guid === "number" ? guid : undefined;
}

/** Follows fields without failing on what a mod has put there. */
export function fieldAt(root: LuaValue, ...path: string[]): LuaValue {
  return path.reduce((value, key) => (value instanceof LuaTable ? index(value, key) : undefined), root);
}
