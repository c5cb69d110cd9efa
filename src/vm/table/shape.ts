import { spend } from "../runtime/machine.ts";
import { untracked } from "../snapshot/host-objects.ts";
import type { LuaValue } from "../values.ts";
import { EMPTY } from "./storage.ts";

/** Up to this many keys are searched in order; more get a map. */
const SEARCHED_KEYS = 8;
/** Comparing keys longer than this takes from the budget. */
const LONG_KEY = 1024;
/** V8 hashes a longer string by its length alone, and so may compare it with every key. */
const LONGEST_HASHED_KEY = 16_383;
const MAX_SHARED_KEYS = 96;
const MAX_SHARED_KEY_LENGTH = 64;
const MAX_TRANSITIONS = 64;
/** When the tree of shared shapes has this many keys it starts afresh, and the old one goes when its tables do. */
const MAX_TREE_KEYS = 400_000;

/** Bookkeeping of the process's shapes. Which shape a table has never shows in Lua. */
const tree = { lastId: 0, keys: 0 };

/**
 * The keys of a table's hash part, in the order they came: key n has its value in slot n. Tables that gained the same
 * string keys in the same order share a shape, so compiled code can remember a slot by the shape's id. Any other table
 * owns its shape, which grows in place. A key stays when its value becomes nil, until the table is rehashed.
 */
export class Shape {
  /** It changes when an owned shape gains a key, so it also vouches for a key being absent. */
  declare id: number;
  declare readonly shared: boolean;
  /** Whether a snapshot holds it, so that its table has to grow a copy. */
  declare isSaved: boolean;
  declare size: number;
  /** A shared shape lends these two to the first shape that extends it, so they may run past `size`. */
  declare keys: LuaValue[];
  declare private slots: Map<LuaValue, number> | undefined;
  declare private transitions: Map<string, Shape> | undefined;
  /** Whether any key is not a string. */
  declare mixed: boolean;
  /** The slots of `__index` and `__newindex`, or -1. */
  declare indexSlot: number;
  declare newIndexSlot: number;

  constructor(shared: boolean) {
    this.id = ++tree.lastId;
    this.shared = shared;
    this.isSaved = false;
    this.size = 0;
    this.keys = EMPTY;
    this.slots = undefined;
    this.transitions = undefined;
    this.mixed = false;
    this.indexSlot = -1;
    this.newIndexSlot = -1;
  }

  /** The key's slot, or -1. */
  slotOf(key: LuaValue): number {
    if (typeof key === "string" && key.length > LONG_KEY) {
      spend((key.length >> 7) * (key.length > LONGEST_HASHED_KEY ? this.size : Math.min(this.size, SEARCHED_KEYS)));
    }
    const slot = this.slots === undefined ? this.keys.indexOf(key) : (this.slots.get(key) ?? -1);
    return slot < this.size ? slot : -1;
  }

  /** The shape with one more key. `named` says that the key is written in the source, and so is likely to recur. */
  with(key: LuaValue, named: boolean): Shape {
    if (!this.shared) return this.isSaved ? this.copy(false).append(key) : this.append(key);
    if (typeof key !== "string") return this.copy(false).append(key);
    return this.transitions?.get(key) ?? (named || this.admits(key) ? this.extend(key) : this.copy(false).append(key));
  }

  private admits(key: string): boolean {
    const transitions = this.size === 0 ? MAX_TRANSITIONS ** 2 : MAX_TRANSITIONS;
    const room = this.size < MAX_SHARED_KEYS && (this.transitions?.size ?? 0) < transitions;
    return room && key.length <= MAX_SHARED_KEY_LENGTH;
  }

  private extend(key: string): Shape {
    const lends = this.keys.length === this.size && this.size > 0;
    tree.keys += lends ? SEARCHED_KEYS : SEARCHED_KEYS + this.size;
    if (tree.keys > MAX_TREE_KEYS) {
      tree.keys = 0;
      EMPTY_SHAPE.transitions = undefined;
    }
    const name = internalized(key);
    const next = this.copy(true, lends).append(name);
    (this.transitions ??= new Map()).set(name, next);
    return next;
  }

  private copy(shared: boolean, borrowing = false): Shape {
    const copy = new Shape(shared);
    if (this.size === 0) return copy;
    copy.size = this.size;
    copy.keys = borrowing ? this.keys : this.keys.slice(0, this.size);
    copy.slots = borrowing ? this.slots : undefined;
    copy.mixed = this.mixed;
    copy.indexSlot = this.indexSlot;
    copy.newIndexSlot = this.newIndexSlot;
    return copy;
  }

  private append(key: LuaValue): this {
    const slot = this.size++;
    this.id = ++tree.lastId;
    if (slot === 0) {
      this.keys = [undefined];
      this.keys[0] = key;
    } else this.keys.push(key);
    if (this.slots !== undefined) this.slots.set(key, slot);
    else if (slot >= SEARCHED_KEYS) {
      this.slots = new Map();
      for (let at = 0; at <= slot; at++) this.slots.set(this.keys[at], at);
    }
    if (typeof key !== "string") this.mixed = true;
    else if (key === "__index") this.indexSlot = slot;
    else if (key === "__newindex") this.newIndexSlot = slot;
    return this;
  }
}

// Worlds share the tree of shapes, and a table saves its own.
untracked(Shape);

export const EMPTY_SHAPE = new Shape(true);

/** The engine's one copy of a string: it compares by address, and does not keep alive a text that it was cut from. */
export function internalized(string: string): string {
  const holder: Record<string, true> = Object.create(null) as Record<string, true>;
  holder[string] = true;
  return Object.keys(holder)[0] ?? string;
}
