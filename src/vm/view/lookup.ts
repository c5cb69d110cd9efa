import { index, setIndex } from "../runtime/indexing.ts";
import { indexHandler, newIndexHandler } from "../runtime/metatables.ts";
import type { Shape } from "../table/shape.ts";
import { LuaTable } from "../table/table.ts";
import type { LuaValue } from "../values.ts";
import type { Indexable } from "./view.ts";

const REMEMBERED_SHAPES = 8;

/** Reads and writes one field of any table, as Lua would, and remembers where a few shapes keep it. */
export class FieldLookup {
  /** Pairs of a shape's id and the slot, placed by the id. */
  private readonly memory: number[] = new Array<number>(2 * REMEMBERED_SHAPES).fill(0);

  constructor(readonly name: string) {}

  read(object: Indexable): LuaValue {
    const isTable = object instanceof LuaTable;
    const own = isTable ? this.rawRead(object) : undefined;
    if (own !== undefined) return own;
    const base = indexHandler(object.metatable);
    if (!(base instanceof LuaTable)) return base === undefined && isTable ? undefined : index(object, this.name);
    return this.rawRead(base) ?? (indexHandler(base.metatable) === undefined ? undefined : index(base, this.name));
  }

  write(object: Indexable, value: LuaValue): void {
    if (object instanceof LuaTable && newIndexHandler(object.metatable) === undefined) {
      const slot = this.slotIn(object.shape);
      if (slot >= 0) return void (object.values[slot] = value);
    }
    setIndex(object, this.name, value);
  }

  private rawRead(table: LuaTable): LuaValue {
    const slot = this.slotIn(table.shape);
    return slot < 0 ? undefined : table.values[slot];
  }

  private slotIn(shape: Shape): number {
    const { memory } = this;
    const at = 2 * (shape.id & (REMEMBERED_SHAPES - 1));
    if (memory[at] !== shape.id) {
      memory[at] = shape.id;
      memory[at + 1] = shape.slotOf(this.name);
    }
    return memory[at + 1] ?? -1;
  }
}
