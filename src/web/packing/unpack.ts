import { codeBytes } from "./model.ts";

/**
 * A script after the Burrows-Wheeler transform and arithmetic coding. That is a sixth smaller than gzip makes it, and
 * gzip is all that a browser is sure to undo by itself.
 */
export interface PackedText {
  /** In bytes of UTF-8. */
  readonly length: number;
  /** Which of the text's sorted rotations is the text itself. */
  readonly row: number;
  readonly base64: string;
}

/** The last byte of each sorted rotation. */
function decode({ length, base64 }: PackedText): Uint8Array {
  const input = atob(base64);
  const window = new Uint32Array(1);
  let read = 0;
  const advance = (): void => {
    window[0] = ((window[0] ?? 0) << 8) | (read < input.length ? input.charCodeAt(read) : 0);
    read++;
  };
  while (read < 4) advance();
  const column = new Uint8Array(length);
  codeBytes(column, { advance, choose: (_, middle) => ((window[0] ?? 0) <= middle ? 1 : 0) });
  return column;
}

export function unpackText(packed: PackedText): string {
  const { length } = packed;
  const column = decode(packed);
  // Sorting the last column gives the first, and so tells each rotation which one starts a byte later.
  const firstRows = new Uint32Array(257);
  for (const byte of column) firstRows[byte + 1] = (firstRows[byte + 1] ?? 0) + 1;
  for (let byte = 1; byte < 256; byte++) firstRows[byte] = (firstRows[byte] ?? 0) + (firstRows[byte - 1] ?? 0);
  const following = new Uint32Array(length);
  for (let row = 0; row < length; row++) {
    const byte = column[row] ?? 0;
    const place = firstRows[byte] ?? 0;
    following[place] = row;
    firstRows[byte] = place + 1;
  }
  const text = new Uint8Array(length);
  for (let at = 0, row = packed.row; at < length; at++) {
    row = following[row] ?? 0;
    text[at] = column[row] ?? 0;
  }
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(text);
}
