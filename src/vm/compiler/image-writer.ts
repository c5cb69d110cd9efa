import { type ChunkImage, SIMPLE_CONSTANTS, Tag, Varargs } from "../code/image.ts";
import type { ParsedConstant, Proto } from "./parser-support.ts";

class ImageWriter {
  private readonly words: number[] = [0, 0];
  private readonly strings = new Map<string, number>();

  image(main: Proto): ChunkImage {
    const { words } = this;
    words[0] = this.function(main);
    words[1] = words.length;
    let end = 0;
    words.push(end);
    for (const string of this.strings.keys()) {
      end += string.length;
      words.push(end);
    }
    return { words: new Int32Array(words), text: [...this.strings.keys()].join("") };
  }

  private string(string: string): number {
    const known = this.strings.get(string);
    if (known !== undefined) return known;
    return this.strings.set(string, this.strings.size).size - 1;
  }

  private constant(value: ParsedConstant): number {
    if (typeof value === "string") return (this.string(value) << 2) | Tag.String;
    if (typeof value !== "number") return (SIMPLE_CONSTANTS.indexOf(value ?? undefined) << 2) | Tag.Simple;
    if (Object.is((value << 2) >> 2, value)) return (value << 2) | Tag.Integer;
    return (this.string(value === 0 ? "-0" : String(value)) << 2) | Tag.Numeral;
  }

  private function(proto: Proto): number {
    const { words } = this;
    const children = proto.p.map((child) => this.function(child));
    const offset = words.length;
    const varargs = proto.fillsArg ? Varargs.ArgTable : proto.is_vararg ? Varargs.Dots : Varargs.None;
    words.push(proto.linedefined, proto.lastlinedefined, proto.numparams, varargs, proto.maxstacksize);
    words.push(proto.upvalues.length, children.length, proto.code.length, proto.constants.length, proto.locvars.length);
    for (const { name, instack, idx } of proto.upvalues) words.push(this.string(name), instack ? idx : ~idx);
    for (const child of children) words.push(child);
    for (const instruction of proto.code) words.push(instruction.code);
    for (const line of proto.lineinfo) words.push(line);
    for (const constant of proto.constants) words.push(this.constant(constant));
    for (const local of proto.locvars) {
      words.push(this.string(local.varname), local.startpc, local.endpc, Number(local.captured));
    }
    return offset;
  }
}

export function writeImage(main: Proto): ChunkImage {
  return new ImageWriter().image(main);
}
