import { equals, index, LuaTable, type LuaValue } from "../../../vm/index.ts";
import { guidOf } from "../../../world/index.ts";

/**
 * Whether two values have the same contents, at any depth and through cycles. Tables that share an `__eq` are judged by
 * it, unless they are the outermost pair and `ignoreOuterEq` is set. An inherited field counts as present.
 */
export function same(left: LuaValue, right: LuaValue, ignoreOuterEq = false): boolean {
  const waiting: [LuaValue, LuaValue][] = [[left, right]];
  const compared = new Map<LuaTable, Set<LuaTable>>();
  for (const [position, [a, b]] of waiting.entries()) {
    if (a === b) continue;
    if (!(a instanceof LuaTable && b instanceof LuaTable) || (shareEq(a, b) && !(ignoreOuterEq && position === 0))) {
      if (equals(a, b)) continue;
      return false;
    }
    if (guidOf(a) !== undefined || guidOf(b) !== undefined) return false;
    const partners = compared.get(a) ?? new Set();
    if (partners.has(b)) continue;
    compared.set(a, partners.add(b));
    for (const [key] of b.entries()) if (index(a, key) === undefined) return false;
    for (const [key, value] of a.entries()) waiting.push([value, index(b, key)]);
  }
  return true;
}

function shareEq(a: LuaTable, b: LuaTable): boolean {
  return a.metatable === b.metatable && a.metatable?.get("__eq") !== undefined;
}
