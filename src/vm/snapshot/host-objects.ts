import type { Undo } from "./epoch.ts";

type Fields = Record<string, unknown>;

const outside = new WeakSet<object>();

/** Keeps snapshots out of an object: one that worlds share, the embedder's own, a tally that is to outlast a restore, or one that calls `willChange` itself. A class stands for all its objects. */
export function untracked<Kept extends object>(object: Kept): Kept {
  outside.add(object);
  return object;
}

export function isUntracked(object: object): boolean {
  return outside.has(object) || outside.has(object.constructor) || Object.isFrozen(object);
}

/** What a JavaScript object holds directly: its items, its keys each with its value, or its bytes. */
export type Contents = readonly unknown[];

/** These fields of Lua values are no part of their state. */
const isState = (key: string): boolean => key !== "view" && key !== "epoch";

const bytesOf = (view: ArrayBufferView): Uint8Array => new Uint8Array(view.buffer, view.byteOffset, view.byteLength);

export function contentsOf(object: object): Contents {
  if (Array.isArray(object) || object instanceof Set) return [...(object as Iterable<unknown>)];
  if (ArrayBuffer.isView(object)) return [Object.freeze(Array.from(bytesOf(object)))];
  const contents: unknown[] = [];
  if (object instanceof Map) for (const [key, value] of object) contents.push(key, value);
  else for (const key in object) if (isState(key)) contents.push(key, (object as Fields)[key]);
  return contents;
}

/** This runs over all of a world's objects at each snapshot and restore, so it allocates nothing. */
export function stillHolds(object: object, contents: Contents): boolean {
  let at = 0;
  if (Array.isArray(object)) {
    for (; at < object.length; at++) if (!Object.is(object[at], contents[at])) return false;
  } else if (object instanceof Set) {
    if (object.size > 0) for (const member of object) if (member !== contents[at++]) return false;
  } else if (object instanceof Map) {
    for (const key of object.keys()) if (key !== contents[2 * at++]) return false;
    at = 0;
    for (const value of object.values()) if (!Object.is(value, contents[(at += 2) - 1])) return false;
  } else if (ArrayBuffer.isView(object)) {
    return bytesOf(object).every((byte, index) => byte === (contents[0] as number[])[index]);
  } else {
    for (const key in object) {
      if (key === contents[at] && Object.is((object as Fields)[key], contents[at + 1])) at += 2;
      else if (isState(key)) return false;
    }
  }
  return at === contents.length;
}

export function putBack(object: object, contents: Contents): void {
  if (stillHolds(object, contents)) return;
  if (Array.isArray(object)) {
    object.length = contents.length;
    for (let at = 0; at < contents.length; at++) object[at] = contents[at];
  } else if (object instanceof Set) {
    object.clear();
    for (const member of contents) object.add(member);
  } else if (object instanceof Map) {
    object.clear();
    for (let at = 0; at < contents.length; at += 2) object.set(contents[at], contents[at + 1]);
  } else if (ArrayBuffer.isView(object)) {
    bytesOf(object).set(contents[0] as number[]);
  } else {
    putFieldsBack(object as Fields, contents);
  }
}

/** The order of the keys is put back too, or the object would never again compare equal. */
function putFieldsBack(object: Fields, contents: Contents): void {
  let at = 0;
  for (const key in object) {
    if (key === contents[at]) {
      if (!Object.is(object[key], contents[at + 1])) object[key] = contents[at + 1];
      at += 2;
    } else if (isState(key)) delete object[key];
  }
  for (; at < contents.length; at += 2) object[contents[at] as string] = contents[at + 1];
}

export function saveHostObject(object: object, contents: Contents = contentsOf(object)): Undo {
  return () => putBack(object, contents);
}
