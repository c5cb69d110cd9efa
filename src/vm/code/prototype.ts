import type { Name } from "../debug/names.ts";
import type { Run } from "../values.ts";
import { type ChunkImage, Header, SIMPLE_CONSTANTS, Tag, type Varargs } from "./image.ts";
import type { Body } from "./instructions.ts";

type Constant = undefined | boolean | number | string;

export interface Local {
  readonly name: string;
  /** The emitted instructions during which it is in scope: from `start`, up to but not including `end`. */
  readonly start: number;
  readonly end: number;
  /** Whether a closure shares it. Its register then holds a `Box`. */
  readonly captured: boolean;
}

/** How often each line of a chunk has run. */
export interface LineHits {
  /** By line: the hits that have been taken, and those since. */
  readonly taken: number[];
  readonly recent: number[];
  /** The lines that have recent hits. */
  readonly lines: number[];
}

export interface Chunk {
  readonly image: ChunkImage;
  /** As bytes. */
  readonly name: string;
  /** When the chunk's lines are counted. */
  readonly hits: LineHits | undefined;
  /** By line, whether to call the debugger, when the chunk is watched. */
  readonly armed?: Uint8Array;
}

/** A function's code: a window on its chunk's image, and what has been made from it. It holds nothing of any VM. */
export class Prototype {
  readonly parameters: number;
  readonly varargs: Varargs;
  /** Where each upvalue comes from: a register of the enclosing function, or `~n` for that function's upvalue n. */
  readonly captures: readonly number[];
  /** Set on the first call. */
  body: Body | undefined = undefined;
  /** The function as JavaScript, once it is hot. */
  compiled: Run | undefined = undefined;
  /** Counts towards being hot; `-Infinity` when it cannot be compiled. */
  calls = 0;
  /** Set when the debug library looks into it. */
  interpretOnly = false;
  /** By emitted instruction: the names of callees, as they have been asked for. */
  calleeNames: Map<number, Name | undefined> | undefined = undefined;
  private readonly childrenAt: number;
  private readonly codeAt: number;
  private readonly children: (Prototype | undefined)[] = [];

  constructor(
    readonly chunk: Chunk,
    private readonly at: number = chunk.image.words[0]!,
  ) {
    this.parameters = this.header(Header.Parameters);
    this.varargs = this.header(Header.Varargs);
    this.childrenAt = at + Header.Size + 2 * this.header(Header.Upvalues);
    this.codeAt = this.childrenAt + this.header(Header.Children);
    const captures: number[] = [];
    for (let word = at + Header.Size + 1; word < this.childrenAt; word += 2) captures.push(this.word(word));
    this.captures = captures;
  }

  header(field: Header): number {
    return this.word(this.at + field);
  }

  keepInterpreted(): void {
    this.interpretOnly = true;
    this.compiled = undefined;
  }

  child(index: number): Prototype {
    return (this.children[index] ??= new Prototype(this.chunk, this.word(this.childrenAt + index)));
  }

  allChildren(): Prototype[] {
    return Array.from({ length: this.header(Header.Children) }, (_, index) => this.child(index));
  }

  /** The instructions as the code generator emitted them. Lines, locals and names are all told in terms of these. */
  emitted(): Int32Array {
    return this.chunk.image.words.subarray(this.codeAt, this.codeAt + this.header(Header.Instructions));
  }

  line(emittedAt: number): number {
    return this.word(this.codeAt + this.header(Header.Instructions) + emittedAt);
  }

  constant(index: number): Constant {
    const word = this.word(this.constantsAt() + index);
    const tag: Tag = word & 3;
    if (tag === Tag.String) return this.string(word >> 2);
    if (tag === Tag.Integer) return word >> 2;
    return tag === Tag.Numeral ? Number(this.string(word >> 2)) : SIMPLE_CONSTANTS[word >> 2];
  }

  upvalueName(index: number): string {
    return this.string(this.word(this.at + Header.Size + 2 * index));
  }

  local(index: number): Local {
    const at = this.constantsAt() + this.header(Header.Constants) + 4 * index;
    const name = this.string(this.word(at));
    return { name, start: this.word(at + 1), end: this.word(at + 2), captured: this.word(at + 3) === 1 };
  }

  /** The locals in scope at an emitted instruction, by register. */
  localsAt(emittedAt: number): Local[] {
    const all = Array.from({ length: this.header(Header.Locals) }, (_, index) => this.local(index));
    return all.filter(({ start, end }) => start <= emittedAt && emittedAt < end);
  }

  private constantsAt(): number {
    return this.codeAt + 2 * this.header(Header.Instructions);
  }

  private word(at: number): number {
    return this.chunk.image.words[at]!;
  }

  private string(index: number): string {
    const at = this.word(1) + index;
    return this.chunk.image.text.slice(this.word(at), this.word(at + 1));
  }
}
