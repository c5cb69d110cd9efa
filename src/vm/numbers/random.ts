/** The sfc32 generator: small, quick, and the same on every JavaScript engine. */
export class Random {
  private readonly state = new Int32Array(4);

  constructor(seed: number) {
    this.seed(seed);
  }

  seed(seed: number): void {
    this.state.set([0x9e3779b9, seed, seed / 2 ** 32, 1]);
    for (let round = 0; round < 16; round++) this.next();
  }

  /** In [0, 1). */
  next(): number {
    const { state } = this;
    const b = state[1]!;
    const c = state[2]!;
    const result = (state[0]! + b + state[3]!++) | 0;
    state[0] = b ^ (b >>> 9);
    state[1] = c + (c << 3);
    state[2] = ((c << 21) | (c >>> 11)) + result;
    return (result >>> 0) / 2 ** 32;
  }
}
