import type { MemberInfo } from "../../engine/index.ts";
import { bodyOf, LuaFunction, type LuaTable, type LuaValue, typeName } from "../../vm/index.ts";
import { byName, type Functions } from "./model.ts";
import { parametersOf } from "./parameters.ts";

export type Entries = readonly (readonly [name: string, value: LuaValue])[];

/** What `Class` gives to every class. */
const CLASS_MACHINERY = /^(_|is_(a|class|instance)$)/;

/** The members of a table that Lua can name with a dot. */
export function namedIn(table: LuaTable): Entries {
  return [...table.entries()].flatMap(([key, value]) =>
    typeof key === "string" && /^\w+$/.test(key) && !CLASS_MACHINERY.test(key) ? [[key, value] as const] : [],
  );
}

/** The functions among `entries`. A method's first parameter is its self, which is left out. */
export function functionsAmong(entries: Entries, areMethods: boolean): Functions {
  return byName(
    entries.flatMap(([name, value]) =>
      value instanceof LuaFunction ? [[name, infoOf(value, areMethods)] as const] : [],
    ),
  );
}

/** The LuaLS types of the others. */
export function fieldsAmong(entries: Entries): Record<string, string> {
  const fields = entries.filter(([, value]) => !(value instanceof LuaFunction));
  return byName(fields.map(([name, value]) => [name, typeName(value)]));
}

function infoOf(fn: LuaFunction, isMethod: boolean): MemberInfo {
  const body = bodyOf(fn);
  const stub = body !== undefined && "stub" in body;
  const all = body && !stub ? parametersOf(String(body)) : undefined;
  return { doc: "", args: isMethod && all?.[0]?.name !== "..." ? all?.slice(1) : all, returns: ["any ..."], stub };
}
