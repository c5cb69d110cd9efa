import { LuaTable } from "../table/table.ts";
import { LuaFunction, LuaThread, LuaUserdata } from "../values.ts";
import { View } from "../view/view.ts";
import { type Epoch, type Guarded, type Journal, present, type Undo } from "./epoch.ts";
import {
  type Contents,
  contentsOf,
  isUntracked,
  putBack,
  saveHostObject,
  stillHolds,
  untracked,
} from "./host-objects.ts";

type Changes = Map<object, Undo>;

/** When the known objects have grown by this factor, those that the world no longer reaches are let go. */
const GROWTH = 1.2;

/** A state of a world. It holds how it differs from the next one on the way to the present, and so keeps those alive. */
export class Snapshot {
  /** @internal */
  next: Snapshot | undefined;
  /** @internal What turns the state of `next` into this one. */
  changes: Changes = new Map();

  constructor(readonly history: History) {
    untracked(this);
  }
}

/**
 * The snapshots of one world. Every object keeps its identity, and a restore puts back its contents.
 *
 * Lua's objects are many and few of them change, so each is saved when it is first written after a snapshot. The
 * host's have no such barrier: all that the tracked ones reach through their fields are compared with a copy.
 */
export class History implements Journal {
  epoch: Epoch = { isOver: false, journal: this };
  /** What is tracked, by owner. */
  private readonly roots = new Map<object | undefined, object[]>();
  /** The snapshot that was last taken or restored. */
  private head: Snapshot | undefined;
  /** The host's objects, as they were at `head`. */
  private known = new Map<object, Contents>();
  /** How many of them there were when they were last all reached. */
  private reached = 0;
  /** What else has been written since. */
  private written: Changes = new Map();

  constructor() {
    untracked(this);
  }

  /**
   * Runs code that makes or changes this world's objects. `Vm.enter` does so by itself. `owner` owns what is tracked
   * meanwhile, and later by a VM that is made meanwhile.
   */
  during<Result>(body: () => Result, owner?: object): Result {
    const outer = { ...present };
    Object.assign(present, { epoch: this.epoch, owner });
    try {
      return body();
    } finally {
      Object.assign(present, outer);
    }
  }

  /** Stops tracking what belongs to a part of the world that has ended. Earlier snapshots still have it. */
  release(owner: object): void {
    this.roots.delete(owner);
  }

  /** No Lua of this world may be running. */
  snapshot(): Snapshot {
    const snapshot = new Snapshot(this);
    const changes = this.written;
    for (const [object, contents] of this.known) {
      if (!stillHolds(object, contents)) changes.set(object, saveHostObject(object, contents));
    }
    this.copyAnew(changes.keys());
    if (this.known.size >= GROWTH * this.reached) this.dropUnreached(changes);
    if (this.head) Object.assign(this.head, { next: snapshot, changes });
    this.moveTo(snapshot);
    return snapshot;
  }

  /** No Lua of this world may be running. */
  restore(snapshot: Snapshot): void {
    for (const undo of this.written.values()) undo();
    this.known.forEach((contents, object) => putBack(object, contents));
    const way: Snapshot[] = [];
    for (let step: Snapshot | undefined = snapshot; step?.next; step = step.next) way.push(step);
    this.copyAnew(way.reverse().flatMap(turnRound));
    this.moveTo(snapshot);
  }

  renew(object: Guarded): void {
    object.epoch = this.epoch;
    this.written.set(object, object.save());
  }

  saveHost(object: object, deep: boolean): void {
    if (!this.head || this.hasSaved(object)) return;
    const save = (each: object): Contents => {
      const contents = contentsOf(each);
      this.written.set(each, saveHostObject(each, contents));
      return contents;
    };
    if (deep) walk([object], (each) => (this.hasSaved(each) ? [] : save(each)));
    else save(object);
  }

  track(object: object): void {
    const owned = this.roots.get(present.owner) ?? [];
    this.roots.set(present.owner, owned);
    owned.push(object);
  }

  private moveTo(snapshot: Snapshot): void {
    this.epoch.isOver = true;
    this.epoch = { isOver: false, journal: this };
    this.written = new Map();
    this.head = snapshot;
  }

  private hasSaved(object: object): boolean {
    return this.known.has(object) || this.written.has(object);
  }

  /** Copies those of these objects that are known, and the unknown ones that they now reach. */
  private copyAnew(changed: Iterable<object>): void {
    const { known } = this;
    const stale = Array.from(changed).filter((object) => known.delete(object));
    walk([this.roots, ...stale], (object) => {
      if (known.has(object)) return [];
      const contents = contentsOf(object);
      known.set(object, contents);
      return contents;
    });
  }

  /** What is dropped may yet be changed through a userdata, so the last snapshot keeps its copy. */
  private dropUnreached(changes: Changes): void {
    const [all, kept] = [this.known, new Map<object, Contents>()];
    walk([this.roots], (object) => {
      const contents = all.get(object);
      if (contents && all.delete(object)) kept.set(object, contents);
      return contents ?? [];
    });
    for (const [object, contents] of all)
      if (!changes.has(object)) changes.set(object, saveHostObject(object, contents));
    [this.known, this.reached] = [kept, kept.size];
  }
}

/** Visits the host's objects, going on through the contents that `visit` gives. */
function walk(pending: object[], visit: (object: object) => Contents): void {
  for (let object = pending.pop(); object; object = pending.pop()) {
    if (isUntracked(object)) continue;
    for (const value of visit(object))
      if (typeof value === "object" && value !== null && !isLuas(value)) pending.push(value);
  }
}

/** Goes from the state of `snapshot.next` to its own, and leaves in `next` the way back. Gives what it has changed. */
function turnRound(snapshot: Snapshot): object[] {
  const { next, changes } = snapshot;
  if (!next) return [];
  for (const object of changes.keys())
    next.changes.set(object, isGuarded(object) ? object.save() : saveHostObject(object));
  for (const undo of changes.values()) undo();
  next.next = snapshot;
  snapshot.next = undefined;
  snapshot.changes = new Map();
  return [...changes.keys()];
}

function isGuarded(object: object): object is Guarded {
  return "epoch" in object && "save" in object;
}

function isLuas(value: object): boolean {
  return (
    value instanceof LuaTable ||
    value instanceof View ||
    value instanceof LuaFunction ||
    value instanceof LuaUserdata ||
    value instanceof LuaThread
  );
}
