const NOT_ASCII = /[^\0-\x7f]/;
const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
const SLICE = 8192;

/** The Lua string that holds exactly these bytes. */
export function bytesToLuaString(bytes: Uint8Array): string {
  const parts: string[] = [];
  for (let start = 0; start < bytes.length; start += SLICE) {
    const slice = bytes.subarray(start, start + SLICE);
    // Decoding is many times quicker, and gives the same for ASCII.
    const text = decoder.decode(slice);
    parts.push(NOT_ASCII.test(text) ? (Reflect.apply(String.fromCharCode, undefined, slice) as string) : text);
  }
  return parts.join("");
}

export function luaStringToBytes(string: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(string.length);
  for (let index = 0; index < string.length; index++) bytes[index] = string.charCodeAt(index);
  return bytes;
}

/** Text as UTF-8 bytes. */
export function toLuaString(text: string): string {
  return NOT_ASCII.test(text) ? bytesToLuaString(encoder.encode(text)) : text;
}

/** UTF-8 bytes as text. Bytes that are not UTF-8 become U+FFFD. */
export function fromLuaString(string: string): string {
  return NOT_ASCII.test(string) ? decoder.decode(luaStringToBytes(string)) : string;
}
