// The slots of keys in shapes, for code that meets many shapes. A look in here touches one line of the processor's
// cache, where a shape's map takes five. It holds only numbers, which are true in every VM of the process.
import type { LuaTable } from "./table.ts";

const ENTRIES = 8192;
const MAX_KEY_IDS = 50_000;
const MAX_KEPT_KEY_LENGTH = 256;

/** Each entry is a shape's id, a key's id, the slot, and a word to spare. An id past 32 bits never matches. */
const entries = new Int32Array(ENTRIES * 4);
const keys = { ids: new Map<string, number>(), lastId: 0 };

/** A number that stands for this key and for no other. */
export function keyId(key: string): number {
  const id = keys.ids.get(key) ?? ++keys.lastId;
  if (keys.ids.size === MAX_KEY_IDS) keys.ids.clear();
  if (key.length <= MAX_KEPT_KEY_LENGTH) keys.ids.set(key, id);
  return id;
}

export function cachedSlot(table: LuaTable, key: string, id: number): number {
  const { shapeId } = table;
  const at = (((Math.imul(id, 0x9e3779b1) >>> 16) + shapeId) & (ENTRIES - 1)) * 4;
  if (entries[at] === shapeId && entries[at + 1] === id) return entries[at + 2]!;
  const slot = table.shape.slotOf(key);
  entries[at] = shapeId;
  entries[at + 1] = id;
  entries[at + 2] = slot;
  return slot;
}
