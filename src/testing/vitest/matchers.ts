import { ModError } from "../../diagnostics/index.ts";
import { Handle } from "../../world/api/entity-handle.ts";
import { type EntityHandle, simulationOf, type World } from "../../world/index.ts";

/** What `dstlab/vitest` adds to `expect`. */
export interface WorldMatchers<Result = void> {
  /** The entity has this tag. */
  toHaveTag(tag: string): Result;
  /** The entity has this component. */
  toHaveComponent(name: string): Result;
  /** The entity's stategraph is in this state. */
  toBeInState(name: string): Result;
  /** The entity is within `tolerance` world units of this ground point. The default is 0.01. */
  toBeAt(point: { readonly x: number; readonly z: number }, tolerance?: number): Result;
  /** Lua in the world printed a line with this text, or one that matches. */
  toHavePrinted(text: string | RegExp): Result;
  /** The world has a finding with this code or, without one, any finding. */
  toHaveFinding(code?: string): Result;
  /** The function throws a `ModError`, whose Lua message has this text or matches. */
  toFailInLua(text?: string | RegExp): Result;
}

interface Verdict {
  readonly pass: boolean;
  readonly message: () => string;
}

function verdict(pass: boolean, subject: string, claim: string, fact: string): Verdict {
  return { pass, message: () => `expected ${subject} ${pass ? "not to" : "to"} ${claim}; ${fact}` };
}

/** Throws for anything else, so that a negated matcher cannot pass on a nil. */
function checkEntity(value: unknown): [entity: EntityHandle, name: string] {
  if (value instanceof Handle) return [value, `${value.prefab ?? "the entity"} (${value.guid})`];
  throw new TypeError(`This matcher needs an entity, not ${value === undefined ? "undefined" : `a ${typeof value}`}.`);
}

function checkWorld(value: unknown): World {
  simulationOf(value as World);
  return value as World;
}

function list(items: readonly string[]): string {
  return items.length > 0 ? items.join(", ") : "none";
}

function contains(text: string, wanted: string | RegExp): boolean {
  return typeof wanted === "string" ? text.includes(wanted) : text.search(wanted) >= 0;
}

function quoted(wanted: string | RegExp): string {
  return typeof wanted === "string" ? JSON.stringify(wanted) : String(wanted);
}

export const matchers = {
  toHaveTag(received: unknown, tag: string): Verdict {
    const [entity, name] = checkEntity(received);
    return verdict(entity.hasTag(tag), name, `have the tag "${tag}"`, `its tags are ${list(entity.tags)}`);
  },
  toHaveComponent(received: unknown, component: string): Verdict {
    const [{ components }, name] = checkEntity(received);
    const claim = `have the component "${component}"`;
    return verdict(components.includes(component), name, claim, `its components are ${list(components)}`);
  },
  toBeInState(received: unknown, expected: string): Verdict {
    const [{ state }, name] = checkEntity(received);
    const fact = state === undefined ? "it has no state" : `it is in "${state}"`;
    return verdict(state === expected, name, `be in the state "${expected}"`, fact);
  },
  toBeAt(received: unknown, { x, z }: { readonly x: number; readonly z: number }, tolerance = 0.01): Verdict {
    const [{ position }, name] = checkEntity(received);
    const pass = position !== undefined && Math.hypot(position.x - x, position.z - z) <= tolerance;
    const fact = position ? `it is at (${position.x}, ${position.z})` : "it has no position";
    return verdict(pass, name, `be within ${tolerance} of (${x}, ${z})`, fact);
  },
  toHavePrinted(received: unknown, wanted: string | RegExp): Verdict {
    const lines = checkWorld(received).log.map((entry) => entry.text);
    const pass = lines.some((line) => contains(line, wanted));
    return verdict(
      pass,
      "the world",
      `have printed ${quoted(wanted)}`,
      `its last lines are ${list(lines.slice(-10).map(quoted))}`,
    );
  },
  toHaveFinding(received: unknown, code?: string): Verdict {
    const { findings } = checkWorld(received);
    const pass = findings.some((finding) => code === undefined || finding.code === code);
    const fact = `its findings are ${list(findings.map((finding) => `${finding.code} (${finding.message})`))}`;
    return verdict(pass, "the world", code === undefined ? "have a finding" : `have the finding "${code}"`, fact);
  },
  toFailInLua(received: unknown, wanted: string | RegExp = ""): Verdict {
    if (typeof received !== "function") throw new TypeError("toFailInLua needs a function to call.");
    const claim = wanted === "" ? "fail in Lua" : `fail in Lua with ${quoted(wanted)}`;
    try {
      Reflect.apply(received, undefined, []);
      return verdict(false, "the function", claim, "it did not fail");
    } catch (error) {
      if (!(error instanceof ModError)) throw error;
      return verdict(
        contains(error.finding.message, wanted),
        "the function",
        claim,
        `it failed with\n${error.message}`,
      );
    }
  },
} satisfies Record<keyof WorldMatchers, unknown>;

/** A handle has no fields of its own, so `toEqual` would otherwise take any two entities for equal. */
export function compareEntities(a: unknown, b: unknown): boolean | undefined {
  return a instanceof Handle || b instanceof Handle ? a === b : undefined;
}
