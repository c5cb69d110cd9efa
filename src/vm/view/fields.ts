/**
 * Gives views their named members. A proxy at the end of their prototype chain answers for any name. It is slow, so
 * the names that it has been asked for are given accessors in front of it. That changes only speed, never a result,
 * which is why the process's worlds can share it.
 */
import { index, setIndex } from "../runtime/indexing.ts";
import type { LuaValue } from "../values.ts";
import { toHost, toLua } from "./convert.ts";
import { FieldLookup } from "./lookup.ts";
import { lastRead } from "./nil-read.ts";
import { type Indexable, RAW, SELF, View } from "./view.ts";

/** V8 keeps an object's properties fast only up to about a thousand. */
const MOST_NAMES_A_BATCH = 900;
const MOST_BATCHES = 24;
const USES_BEFORE_FIRST_BATCH = 2000;

/** New accessors undo what JavaScript has optimized, so they come in batches, ever more rarely. */
const learning = { names: new Set<string>(), uses: 0, batches: 0 };

function seen(view: View, name: string, value: LuaValue): unknown {
  lastRead.nilField = value === undefined ? name : undefined;
  if (value === undefined) lastRead.isGlobal = view[SELF] === undefined;
  return toHost(value);
}

function accessorFor(name: string): PropertyDescriptor {
  const lookup = new FieldLookup(name);
  return {
    get(this: View): unknown {
      return seen(this, name, lookup.read(this[RAW]));
    },
    set(this: View, value: unknown): void {
      lookup.write(this[RAW], toLua(value));
    },
  };
}

function learn(name: string): void {
  const { names, batches } = learning;
  if (batches === MOST_BATCHES) return;
  names.add(name);
  if (++learning.uses < USES_BEFORE_FIRST_BATCH * 1.5 ** batches && names.size < MOST_NAMES_A_BATCH) return;
  const batch = Object.create(Object.getPrototypeOf(View.prototype) as object) as object;
  for (const each of names) Object.defineProperty(batch, each, accessorFor(each));
  Object.setPrototypeOf(View.prototype, batch);
  names.clear();
  learning.uses = 0;
  learning.batches++;
}

const anyName: ProxyHandler<object> = {
  get(_, name, view: View): unknown {
    if (typeof name !== "string") return undefined;
    learn(name);
    return seen(view, name, index(view[RAW], name));
  },
  set(_, name: string, value, view: View): boolean {
    learn(name);
    setIndex(view[RAW], name, toLua(value));
    return true;
  },
};

Reflect.deleteProperty(View.prototype, "constructor");
Object.setPrototypeOf(View.prototype, new Proxy(Object.create(null) as object, anyName));

export function createView(target: Indexable, passesSelf: boolean): View {
  return new View(target, passesSelf);
}
