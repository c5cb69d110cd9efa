const UPPER_A = 65;
const UPPER_Z = 90;
const TO_LOWER = 32;

/** The game's hash of a name: sdbm over its bytes in lower case. A number is taken to be a hash already. */
export function hashOf(name: string | number): number {
  if (typeof name === "number") return name >>> 0;
  let hash = 0;
  for (let i = 0; i < name.length; i++) {
    const byte = name.charCodeAt(i);
    hash = (Math.imul(hash, 65599) + (byte >= UPPER_A && byte <= UPPER_Z ? byte + TO_LOWER : byte)) >>> 0;
  }
  return hash;
}
