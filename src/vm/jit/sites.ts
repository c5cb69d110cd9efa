// Table access as compiled code does it. Each function has a short usual path that V8 inlines, and a slow one that
// records the pc, since only that can raise an error or call a metamethod.
import { index, setIndex } from "../runtime/indexing.ts";
import { machine, pcs } from "../runtime/machine.ts";
import { indexHandler, metatableOf, newIndexHandler } from "../runtime/metatables.ts";
import type { Shape } from "../table/shape.ts";
import { LuaTable } from "../table/table.ts";
import { firstResult, LuaFunction, type LuaValue } from "../values.ts";

/** How many `__index` tables a site follows itself. */
const REMEMBERED_HOPS = 4;

/** An instruction with a constant string key. It remembers the key's slot, or -1, for the last two shapes it met. */
export class Site {
  declare readonly key: string;
  declare readonly pc: number;
  declare shapeId: number;
  declare slot: number;
  declare private olderId: number;
  declare private olderSlot: number;
  /** The same for the table that `__index` leads to. */
  declare inherited: Site | undefined;

  constructor(key: string, pc: number) {
    this.key = key;
    this.pc = pc;
    this.shapeId = 0;
    this.slot = 0;
    this.olderId = 0;
    this.olderSlot = 0;
    this.inherited = undefined;
  }

  slotIn(shape: Shape): number {
    if (shape.id === this.shapeId) return this.slot;
    const slot = shape.id === this.olderId ? this.olderSlot : shape.slotOf(this.key);
    this.olderId = this.shapeId;
    this.olderSlot = this.slot;
    this.shapeId = shape.id;
    this.slot = slot;
    return slot;
  }
}

function findField(object: LuaValue, first: Site): LuaValue {
  let holder = object;
  let hops = 0;
  for (let site = first; hops < REMEMBERED_HOPS; hops++) {
    let handler: LuaValue;
    if (holder instanceof LuaTable) {
      const slot = site.slotIn(holder.shape);
      const value = slot < 0 ? undefined : holder.values[slot];
      if (value !== undefined) return value;
      handler = indexHandler(holder.metatable);
      if (handler === undefined) return undefined;
    } else handler = indexHandler(metatableOf(holder));
    if (!(handler instanceof LuaTable)) {
      if (!(handler instanceof LuaFunction)) break;
      pcs[machine.depth] = first.pc;
      return firstResult(handler.run(holder, first.key));
    }
    holder = handler;
    site = site.inherited ??= new Site(first.key, first.pc);
  }
  pcs[machine.depth] = first.pc;
  return index(holder, first.key, hops);
}

export function getField(object: LuaValue, site: Site): LuaValue {
  if (object instanceof LuaTable && object.shape.id === site.shapeId && site.slot >= 0) {
    const value = object.values[site.slot];
    if (value !== undefined) return value;
  }
  return findField(object, site);
}

/** As `getField`, for a key that is usually one `__index` away. */
export function getMethod(object: LuaValue, site: Site): LuaValue {
  if (object instanceof LuaTable && object.shape.id === site.shapeId && site.slot < 0) {
    const methods = indexHandler(object.metatable);
    const { inherited } = site;
    if (methods instanceof LuaTable && methods.shape.id === inherited?.shapeId && inherited.slot >= 0) {
      const method = methods.values[inherited.slot];
      if (method !== undefined) return method;
    }
  }
  return findField(object, site);
}

function placeField(object: LuaValue, site: Site, value: LuaValue): void {
  pcs[machine.depth] = site.pc;
  if (object instanceof LuaTable) {
    const slot = site.slotIn(object.shape);
    if ((slot >= 0 && object.values[slot] !== undefined) || newIndexHandler(object.metatable) === undefined) {
      if (slot >= 0) object.values[slot] = value;
      else object.add(site.key, value);
      return;
    }
  }
  setIndex(object, site.key, value);
}

export function setField(object: LuaValue, site: Site, value: LuaValue): void {
  const { slot } = site;
  if (
    object instanceof LuaTable &&
    object.shape.id === site.shapeId &&
    slot >= 0 &&
    object.values[slot] !== undefined
  ) {
    object.values[slot] = value;
  } else placeField(object, site, value);
}

export function getItem(object: LuaValue, key: LuaValue, pc: number): LuaValue {
  if (object instanceof LuaTable && typeof key === "number") {
    const at = (key | 0) - 1;
    const value = at + 1 === key && at >= 0 && at < object.array.length ? object.array[at] : undefined;
    if (value !== undefined) return value;
  }
  pcs[machine.depth] = pc;
  return index(object, key);
}

export function setItem(object: LuaValue, key: LuaValue, value: LuaValue, pc: number): void {
  if (object instanceof LuaTable && typeof key === "number" && object.metatable === undefined) {
    const at = (key | 0) - 1;
    if (at + 1 === key && at >= 0 && at < object.array.length) {
      object.array[at] = value;
      return;
    }
  }
  pcs[machine.depth] = pc;
  setIndex(object, key, value);
}
