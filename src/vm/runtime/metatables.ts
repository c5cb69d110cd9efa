import { LuaTable } from "../table/table.ts";
import { LuaUserdata, type LuaValue, typeName } from "../values.ts";
import { currentRealm, machine } from "./machine.ts";

/** A value's real metatable, whatever its `__metatable` says. */
export function metatableOf(value: LuaValue): LuaTable | undefined {
  if (value instanceof LuaTable || value instanceof LuaUserdata) return value.metatable;
  const shared = machine.realm?.metatables;
  return typeof value === "string" ? shared?.string : shared?.[typeName(value)];
}

export function setMetatableOf(value: LuaValue, metatable: LuaTable | undefined): void {
  if (value instanceof LuaTable || value instanceof LuaUserdata) value.metatable = metatable;
  else currentRealm().metatables[typeName(value)] = metatable;
}

export function metamethod(value: LuaValue, event: string): LuaValue {
  return metatableOf(value)?.get(event);
}

export function indexHandler(metatable: LuaTable | undefined): LuaValue {
  if (metatable === undefined) return undefined;
  const slot = metatable.shape.indexSlot;
  return slot < 0 ? undefined : metatable.values[slot];
}

export function newIndexHandler(metatable: LuaTable | undefined): LuaValue {
  if (metatable === undefined) return undefined;
  const slot = metatable.shape.newIndexSlot;
  return slot < 0 ? undefined : metatable.values[slot];
}
