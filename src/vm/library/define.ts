import { Builtin, type Shortcut } from "../runtime/builtin.ts";
import type { Realm } from "../runtime/realm.ts";
import { LuaTable } from "../table/table.ts";
import type { Run } from "../values.ts";

/** Functions by name. A pair is a body and a shortcut for its usual arguments. */
export type Definitions = Readonly<Record<string, Run | readonly [body: Run, shortcut: Shortcut]>>;

export function install(table: LuaTable, definitions: Definitions): LuaTable {
  for (const [name, definition] of Object.entries(definitions)) {
    const [body, shortcut] = typeof definition === "function" ? [definition] : definition;
    table.set(name, new Builtin(name, body, shortcut));
  }
  return table;
}

/** The table under `key`, which is made if there is none. */
export function subtable(table: LuaTable, key: string): LuaTable {
  const known = table.get(key);
  if (known instanceof LuaTable) return known;
  const made = new LuaTable();
  table.set(key, made);
  return made;
}

/** `package.loaded` */
export function loadedModules(realm: Realm): LuaTable {
  return subtable(realm.registry, "_LOADED");
}

/** Makes a library, as a global and as a loaded module. */
export function openLibrary(realm: Realm, name: string, definitions: Definitions): LuaTable {
  const library = install(new LuaTable(), definitions);
  realm.globals.set(name, library);
  loadedModules(realm).set(name, library);
  return library;
}
