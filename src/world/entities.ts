import { LuaTable, type LuaValue } from "../vm/index.ts";

/** The GUID of an entity's script table, whether or not the entity still exists. Nothing for any other value. */
export function guidOf(value: LuaValue): number | undefined {
  if (!(value instanceof LuaTable) || !value.metatable || typeof value.get("entity") !== "object") return undefined;
  const guid = value.get("GUID");
  return typeof guid === "number" ? guid : undefined;
}
