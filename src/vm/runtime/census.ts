import { LuaTable } from "../table/table.ts";
import { TableWalk } from "../table/walk.ts";
import { HostFunction, LuaThread, LuaUserdata } from "../values.ts";
import { Box, LuaClosure } from "./closure.ts";
import { Frame } from "./frame.ts";
import { BYTES, machine } from "./machine.ts";

/** Measures what is reachable. Tables, closures and boxes are many, and carry the mark of the last census to see them. */
class Census {
  bytes = 0;
  visits = 0;
  private readonly pending: object[] = [];
  private readonly others = new Set<object>();
  private readonly mark = ++machine.censuses;

  run(roots: readonly unknown[]): this {
    this.all(roots);
    for (let object = this.pending.pop(); object !== undefined; object = this.pending.pop()) this.open(object);
    return this;
  }

  private all(values: readonly unknown[]): void {
    this.bytes += BYTES.slot * values.length;
    this.visits += values.length;
    for (let at = 0; at < values.length; at++) this.one(values[at]);
  }

  private one(value: unknown): void {
    if (typeof value === "string") this.bytes += BYTES.string + value.length;
    else if (value instanceof LuaTable || value instanceof LuaClosure || value instanceof Box) {
      if (value.seen !== this.mark) this.pending.push(value);
      value.seen = this.mark;
    } else if (typeof value === "object" && value !== null && !this.others.has(value)) {
      this.others.add(value);
      this.pending.push(value);
    }
  }

  private open(object: object): void {
    if (object instanceof LuaTable) {
      this.bytes += BYTES.table;
      this.all(object.array);
      this.all(object.values);
      this.one(object.metatable);
      if (object.shape.shared) return;
      this.bytes += BYTES.key * object.shape.size;
      this.all(object.shape.keys);
    } else if (object instanceof LuaClosure) {
      this.bytes += BYTES.closure;
      this.all(object.upvalues);
      this.one(object.env);
      const { chunk } = object.prototype;
      if (!this.others.has(chunk)) this.bytes += chunk.image.words.byteLength + chunk.image.text.length;
      this.others.add(chunk);
    } else if (object instanceof Box) {
      this.bytes += BYTES.box;
      this.one(object.value);
    } else if (Array.isArray(object)) this.all(object);
    else this.all(this.partsOf(object));
  }

  private partsOf(object: object): readonly unknown[] {
    this.bytes += object instanceof LuaThread ? BYTES.thread : object instanceof Frame ? BYTES.frame : BYTES.userdata;
    if (object instanceof Frame) return [object.closure, object.caller, object.registers, object.varargs];
    if (object instanceof LuaThread)
      return [object.fn, object.frame, object.resumer, object.wreck.map((call) => call.frame ?? call.fn)];
    if (object instanceof LuaUserdata) return [object.metatable, object.environment];
    if (object instanceof HostFunction) return [object.holds];
    return object instanceof TableWalk ? [object.table] : [];
  }
}

export function census(roots: readonly unknown[]): { readonly bytes: number; readonly visits: number } {
  return new Census().run(roots);
}
