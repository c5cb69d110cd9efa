import { codeBytes } from "../web/packing/model.ts";
import type { PackedText } from "../web/packing/unpack.ts";

export function packText(text: string): PackedText {
  const twice = Buffer.from(text + text);
  const length = twice.length / 2;
  const rotations = Uint32Array.from({ length }, (_, start) => start).sort((a, b) => {
    let same = 0;
    while (same < length - 1 && twice[a + same] === twice[b + same]) same++;
    return (twice[a + same] ?? 0) - (twice[b + same] ?? 0);
  });
  const lastColumn = Uint8Array.from(rotations, (start) => twice[start + length - 1] ?? 0);

  const output: number[] = [];
  const low = codeBytes(lastColumn, { choose: (bit) => bit, advance: (byte) => output.push(byte) });
  output.push(...[24, 16, 8, 0].map((shift) => (low >>> shift) & 0xff));
  return { length, row: rotations.indexOf(0), base64: Buffer.from(output).toString("base64") };
}
