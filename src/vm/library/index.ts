import type { Realm } from "../runtime/realm.ts";
import { openBase } from "./base.ts";
import { openChunks } from "./chunks.ts";
import { openCoroutine } from "./coroutine.ts";
import { openDebug } from "./debug.ts";
import { openIo } from "./io/index.ts";
import { FileStore } from "./io/store.ts";
import { openMath } from "./math.ts";
import { openOs } from "./os.ts";
import { openPackage } from "./package.ts";
import { openProtected } from "./protected.ts";
import { openString } from "./string/index.ts";
import { openTable } from "./table.ts";

/** Gives a state Lua 5.1's standard library. */
export function openLibraries(realm: Realm): void {
  const files = new FileStore(realm);
  const parts = [openBase, openProtected, openChunks, openCoroutine, openPackage, openTable, openIo, openOs];
  for (const open of [...parts, openString, openMath, openDebug]) open(realm, files);
}
