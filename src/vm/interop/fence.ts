// What Lua may reach from a host object.

const WAYS_OUT: ReadonlySet<string> = new Set(["constructor", "prototype", "__proto__"]);

/** The objects through which all of JavaScript can be reached: a global object, a constructor, a prototype, `eval`. */
export function leadsOut(value: unknown): boolean {
  if (typeof value === "function") {
    const isConstructor = Object.getOwnPropertyDescriptor(value, "prototype")?.writable === false;
    return isConstructor || value.name === "eval" || Object.hasOwn(value, "constructor");
  }
  if (typeof value !== "object" || value === null) return false;
  const own = (name: string): unknown => Object.getOwnPropertyDescriptor(value, name)?.value;
  const maker = own("constructor");
  return (
    value === globalThis || own("globalThis") === value || (typeof maker === "function" && maker.prototype === value)
  );
}

/** Whether `object` has the member itself or from its class. What every object or every function has does not count. */
export function offers(object: object, key: string): boolean {
  if (WAYS_OUT.has(key)) return false;
  if (typeof object === "function") return Object.prototype.propertyIsEnumerable.call(object, key);
  for (let holder = object; !Object.hasOwn(holder, key); ) {
    const next = Reflect.getPrototypeOf(holder);
    // The last link is `Object.prototype`, of this JavaScript realm or of another.
    if (next === null || (Reflect.getPrototypeOf(next) === null && Object.hasOwn(next, "isPrototypeOf"))) return false;
    holder = next;
  }
  return true;
}

/** Functions take nothing, since a method is shared by all objects of its class. */
export function accepts(object: object, key: string): boolean {
  return typeof object !== "function" && !WAYS_OUT.has(key) && (offers(object, key) || !(key in object));
}
