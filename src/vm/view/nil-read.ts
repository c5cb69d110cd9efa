/**
 * A component in Lua fails with "attempt to index field 'x' (a nil value)" when a mod leaves `x` unset. One in
 * TypeScript throws a TypeError at the same place, which is turned back into Lua's wording here.
 */

/** The field that a view last read, if it was nil. Like the call stack, it belongs to whichever code is running. */
export const lastRead: { nilField: string | undefined; isGlobal: boolean } = { nilField: undefined, isGlobal: false };

// The wordings of V8, SpiderMonkey and JavaScriptCore.
const INDEXED_NIL = /^Cannot (read|set) properties of undefined|is undefined$|^undefined is not an object/;
const CALLED_NIL = /(\w+) is not a function/;

/** Lua's message for a TypeError that came of using a Lua nil; nothing for any other exception. */
export function explainNilRead(error: unknown): string | undefined {
  if (!(error instanceof TypeError)) return undefined;
  const called = CALLED_NIL.exec(error.message);
  if (called) return `attempt to call method '${called[1]}' (a nil value)`;
  if (!INDEXED_NIL.test(error.message)) return undefined;
  if (lastRead.nilField === undefined) return "attempt to index a nil value";
  return `attempt to index ${lastRead.isGlobal ? "global" : "field"} '${lastRead.nilField}' (a nil value)`;
}
