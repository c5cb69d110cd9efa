/** Probabilities are sixteen-bit fractions. */
const CERTAIN = 0x10000;

/**
 * One end of a binary arithmetic coder. It narrows a range to the side of `middle` that a bit stands for, and moves on a
 * byte whenever the range's first is settled.
 */
export interface Channel {
  /** A writer gives back `bit`. A reader ignores it, and gives 1 if its input is not above `middle`. */
  choose(bit: number, middle: number): number;
  advance(settledByte: number): void;
}

/**
 * Codes a block-sorted text, in which a byte mostly repeats the one before or is one that was common just now. Packing
 * and unpacking both run this, so they learn the same odds. An unpacker passes zeros, which are replaced.
 * Gives the low end of the final range.
 */
export function codeBytes(bytes: Uint8Array, channel: Channel): number {
  // Each decision has three estimates, which learn at different rates and in different contexts.
  const estimates = (): Uint16Array => new Uint16Array(0x10000).fill(CERTAIN / 2);
  const [quick, steady, slow] = [estimates(), estimates(), estimates()];
  const range = new Uint32Array([0, 0xffffffff]);

  const decide = (bit: number, quickAt: number, steadyAt: number, slowAt: number): number => {
    const fromQuick = quick[quickAt] ?? 0;
    const fromSteady = steady[steadyAt] ?? 0;
    const fromSlow = slow[slowAt] ?? 0;
    let low = range[0] ?? 0;
    let high = range[1] ?? 0;
    const middle = low + Math.floor(((high - low) * ((fromQuick * 3 + fromSteady * 3 + fromSlow * 2) >> 3)) / CERTAIN);
    const chosen = channel.choose(bit, middle);
    if (chosen) high = middle;
    else low = middle + 1;
    for (; low >>> 24 === high >>> 24; low <<= 8, high = (high << 8) | 0xff) channel.advance(low >>> 24);
    range[0] = low;
    range[1] = high;
    const goal = chosen * (CERTAIN - 1);
    quick[quickAt] = fromQuick + ((goal - fromQuick) >> 2);
    steady[steadyAt] = fromSteady + ((goal - fromSteady) >> 4);
    slow[slowAt] = fromSlow + ((goal - fromSlow) >> 5);
    return chosen;
  };

  let last = 0;
  let repeats = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    const repeated = decide(byte === last ? 1 : 0, 256 + (repeats & 7), last << 8, 256 + (repeats & 0xfff));
    repeats = (repeats << 1) | repeated;
    if (!repeated) {
      let known = 1;
      for (let shift = 7; shift >= 0; shift--) {
        known = (known << 1) | decide((byte >> shift) & 1, known, (last << 8) | known, known);
      }
      last = known & 0xff;
    }
    bytes[at] = last;
  }
  return range[0] ?? 0;
}
