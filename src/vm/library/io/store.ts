import { fromLuaString } from "../../bytes.ts";
import { spend } from "../../runtime/machine.ts";
import { reserveString } from "../../runtime/memory.ts";
import type { Realm } from "../../runtime/realm.ts";
import type { LuaTable } from "../../table/table.ts";
import type { LuaResults } from "../../values.ts";
import { subtable } from "../define.ts";

/** What a library function gives for a path that is not there. */
export const noSuchFile = (path: string): LuaResults => [undefined, `${path}: No such file or directory`, 2];

/** Asking the host for a file takes about as long as this many instructions. */
const OPEN_COST = 2000;

/** One spelling for the spellings of a path. */
const canonical = (path: string): string => path.replace(/[/\\]+/g, "/").replace(/(?<=^|\/)\.\//g, "");

/** The files that Lua sees: those that the host gives, under those that Lua has written or removed. */
export class FileStore {
  /** Contents by path, or false for a removed file. As a Lua table it counts towards the VM's memory. */
  private readonly changed: LuaTable;

  constructor(private readonly realm: Realm) {
    this.changed = subtable(realm.registry, "_FILES");
  }

  read(path: string): string | undefined {
    spend(OPEN_COST + path.length);
    const changed = this.changed.get(canonical(path));
    if (changed !== undefined) return typeof changed === "string" ? changed : undefined;
    const content = path.includes("\0") ? undefined : this.realm.options.files?.read(fromLuaString(path));
    if (content !== undefined) reserveString(content.length);
    spend(content?.length ?? 0);
    return content;
  }

  write(path: string, content: string): void {
    spend(path.length);
    this.changed.set(canonical(path), content);
  }

  remove(path: string): void {
    this.changed.set(canonical(path), false);
  }
}
