import { EMPTY_SHAPE, type Shape } from "./shape.ts";
import { ceilingPowerOfTwo, EMPTY, nils } from "./storage.ts";
import { LuaTable } from "./table.ts";

/** What a table constructor starts from: the sizes of both parts, and a slot for each field that it names. */
export class Template {
  declare shape: Shape;
  declare readonly arraySize: number;
  /** The free places of the hash part, once the named fields are in. */
  declare room: number;

  constructor(arraySize: number, hashSize: number) {
    this.shape = EMPTY_SHAPE;
    this.arraySize = arraySize;
    this.room = ceilingPowerOfTwo(hashSize);
  }

  slotFor(name: string): number {
    const known = this.shape.slotOf(name);
    if (known >= 0) return known;
    this.shape = this.shape.with(name, true);
    this.room--;
    return this.shape.size - 1;
  }

  create(): LuaTable {
    const { shape, arraySize } = this;
    const values = shape.size === 0 ? EMPTY : nils(shape.size);
    return new LuaTable(shape, values, arraySize === 0 ? EMPTY : nils(arraySize), this.room);
  }
}
