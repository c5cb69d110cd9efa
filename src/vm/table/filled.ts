/** An array of one value. V8 takes one made at its full length to have holes, and reads it more slowly ever after. */
export function filled<Value>(length: number, value: Value): Value[] {
  const array: Value[] = [];
  while (array.length < length) array.push(value);
  return array;
}
