import { printable } from "../../diagnostics/index.ts";
import { exceed, fromLuaString, luaStringToBytes } from "../../vm/index.ts";
import { stderr, stdout } from "../terminal.ts";

const STREAMS = { stdout, stderr };
const BUFFER_BYTES = 16_384;

/** A program's output. A pipe or a file gets its exact bytes, in blocks; a terminal gets them at once, as safe text. */
export class LuaOutput {
  private pending = "";
  private stream: keyof typeof STREAMS = "stdout";
  private written = 0;

  constructor(private readonly limit: number) {}

  write(bytes: string, stream: keyof typeof STREAMS): void {
    this.written += bytes.length;
    if (this.written > this.limit) exceed("logBytes", `more than ${this.limit} bytes of output`);
    if (stream !== this.stream) this.flush();
    this.stream = stream;
    this.pending += bytes;
    if (this.pending.length >= BUFFER_BYTES || STREAMS[stream].isTerminal) this.flush();
  }

  flush(): void {
    const target = STREAMS[this.stream];
    target.write(target.isTerminal ? printable(fromLuaString(this.pending)) : luaStringToBytes(this.pending));
    this.pending = "";
  }
}
