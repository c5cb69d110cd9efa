import { bytesToLuaString, toLuaString } from "../vm/index.ts";

/** A text file as the UTF-8 that its author meant. */
export interface DecodedSource {
  /** A Lua string. Line ends are left as they are, since Lua reads every kind. */
  readonly source: string;
  /** Set when the game would not read the file the same way. */
  readonly fault?: { readonly line: number; readonly message: string } | undefined;
}

const UTF8_MARK = "\xef\xbb\xbf";
const NOT_ASCII = /[\x80-\xff]/;
const LINE_END = /\r\n|[\r\n]/;
const UTF8_CHARACTER = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
// oxlint-disable-next-line no-control-regex -- these bytes are what tells data from text
const BINARY = /[\x00-\x08\x0e-\x19]/;
/** A quoted string, a long string, or a comment, which is the only one to be captured. */
const STRING_OR_COMMENT =
  /(--(?:\[(=*)\[[^]*?\]\2\]|[^\r\n]*))|"(?:\\[^]|[^"\\\r\n])*"|'(?:\\[^]|[^'\\\r\n])*'|\[(=*)\[[^]*?\]\3\]/g;

/** Reads UTF-8 with or without a mark, UTF-16, GBK and Windows-1252. */
export function decodeSource(bytes: Uint8Array): DecodedSource {
  const utf16 = utf16Order(bytes);
  if (utf16) {
    const message = "the file is UTF-16, which the game cannot load";
    return { source: transcode(bytes, utf16), fault: { line: 1, message } };
  }
  const raw = bytesToLuaString(bytes);
  if (raw.startsWith(UTF8_MARK)) {
    const message = "the file starts with a byte-order mark, which Lua 5.1 takes for a syntax error";
    return { source: raw.slice(UTF8_MARK.length), fault: { line: 1, message } };
  }
  if (!isLegacyText(raw)) return { source: raw };

  const [label, name] = looksLikeGbk(raw) ? ["gbk", "GBK"] : ["windows-1252", "Windows-1252"];
  const source = transcode(bytes, label);
  const line = firstLineWithForeignString(source);
  const message = `the file is not UTF-8 and was read as ${name}; the game would show this string garbled`;
  return { source, fault: line === undefined ? undefined : { line, message } };
}

function transcode(bytes: Uint8Array, label: string): string {
  // Streaming avoids a shortcut in some Node versions that reads Windows-1252 as Latin-1.
  const decoder = new TextDecoder(label);
  return toLuaString(decoder.decode(bytes, { stream: true }) + decoder.decode());
}

/** By its mark or, without one, by the zero bytes of the ASCII that Lua source starts with. */
function utf16Order([first, second]: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && Boolean(second))) return "utf-16be";
  return undefined;
}

/** Binary data in a string, and a stray byte in a file that is otherwise UTF-8, are left as the game would see them. */
function isLegacyText(raw: string): boolean {
  if (!NOT_ASCII.test(raw)) return false;
  const lines = raw.split(LINE_END).filter((line) => NOT_ASCII.test(line));
  const broken = lines.filter((line) => NOT_ASCII.test(line.replace(UTF8_CHARACTER, "")));
  return broken.length * 2 > lines.length && !BINARY.test(raw);
}

/** Chinese comes in runs of high bytes; an accented letter stands alone, or in a pair inside a Latin word. */
function looksLikeGbk(raw: string): boolean {
  const runs = raw.match(/[a-z]?[\x80-\xff]+[a-z]?/gi) ?? [];
  const latin = runs.filter((run) => /^[a-z]?[\x80-\xff][a-z]?$|^[a-z][\x80-\xff]{2}[a-z]$/i.test(run));
  return latin.length * 2 < runs.length;
}

/** The game does not mind what a comment holds. */
function firstLineWithForeignString(source: string): number | undefined {
  for (const match of source.matchAll(STRING_OR_COMMENT)) {
    if (match[1] === undefined && NOT_ASCII.test(match[0])) return source.slice(0, match.index).split(LINE_END).length;
  }
  return undefined;
}
