import { parseNumber } from "../../numbers/parse.ts";
import { allocate, BYTES, spend } from "../../runtime/machine.ts";
import { checkStringSize, reserveString } from "../../runtime/memory.ts";
import { LuaUserdata } from "../../values.ts";
import { piece } from "../string/pieces.ts";

const NUMERAL = /[ \t-\r]*[+-]?(?:0x[\da-f]+|(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)/iy;

export interface FileAccess {
  readonly readable: boolean;
  readonly appends?: boolean;
  /** Takes the whole content after each write; without it the file is read-only. */
  readonly save?: (content: string) => void;
  /** Takes each write to a standard stream, which keeps nothing. */
  readonly stream?: (bytes: string) => void;
}

/** An open file. All of it is in memory, in the userdata's `environment`, where a census finds it. */
export class OpenFile extends LuaUserdata<FileAccess> {
  closed = false;
  position = 0;

  constructor(access: FileAccess, content: string) {
    super(access);
    allocate(BYTES.userdata + content.length);
    this.environment = content;
  }

  get content(): string {
    return typeof this.environment === "string" ? this.environment : "";
  }

  /** Says whether the file takes writes. */
  write(bytes: string): boolean {
    const { save, stream, appends } = this.data;
    spend(bytes.length >> 3);
    stream?.(bytes);
    if (!save) return stream !== undefined;
    const { content } = this;
    const start = appends ? content.length : this.position;
    this.position = start + bytes.length;
    checkStringSize(this.position);
    reserveString(start === content.length ? bytes.length : Math.max(this.position, content.length));
    const before = start === content.length ? content : content.slice(0, start).padEnd(start, "\0");
    this.environment = before + bytes + (this.position < content.length ? content.slice(this.position) : "");
    save(this.content);
    return true;
  }

  /** Up to `count` bytes; `undefined` at the end of the file. */
  readBytes(count: number): string | undefined {
    const { content, position } = this;
    if (position >= content.length) return undefined;
    this.position = Math.min(position + Math.max(count, 0), content.length);
    return piece(content, position, this.position);
  }

  readLine(): string | undefined {
    const end = this.content.indexOf("\n", this.position);
    const line = this.readBytes(end < 0 ? Infinity : end - this.position);
    spend((line?.length ?? 0) >> 3);
    if (end >= 0) this.position++;
    return line;
  }

  readNumber(): number | undefined {
    NUMERAL.lastIndex = this.position;
    const [numeral = ""] = NUMERAL.exec(this.content) ?? [];
    this.position += numeral.length;
    return parseNumber(numeral);
  }
}
