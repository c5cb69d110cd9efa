// Stands in for Fengari's libraries: each opens ours, which is Lua 5.1's.
import { openBase } from "../library/base.ts";
import { openChunks } from "../library/chunks.ts";
import { openCoroutine } from "../library/coroutine.ts";
import { openDebug } from "../library/debug.ts";
import { openIo } from "../library/io/index.ts";
import { FileStore } from "../library/io/store.ts";
import { openMath } from "../library/math.ts";
import { openOs } from "../library/os.ts";
import { openPackage } from "../library/package.ts";
import { openProtected } from "../library/protected.ts";
import { openString } from "../library/string/index.ts";
import { openTable } from "../library/table.ts";
import type { Realm } from "../runtime/realm.ts";
import type { JsFunction } from "./state.ts";

function opener(name: string, ...parts: ((realm: Realm, files: FileStore) => void)[]): JsFunction {
  return (L) => {
    const { realm } = L.shared;
    for (const open of parts) open(realm, new FileStore(realm));
    L.push(realm.globals.get(name));
    return 1;
  };
}

export const luaopen_base = opener("_G", openBase, openProtected, openChunks);
export const luaopen_coroutine = opener("coroutine", openCoroutine);
export const luaopen_debug = opener("debug", openDebug);
export const luaopen_io = opener("io", openIo);
export const luaopen_math = opener("math", openMath);
export const luaopen_os = opener("os", openOs);
export const luaopen_package = opener("package", openPackage);
export const luaopen_string = opener("string", openString);
export const luaopen_table = opener("table", openTable);
