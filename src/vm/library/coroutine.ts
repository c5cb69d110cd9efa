import { position } from "../debug/calls.ts";
import { LuaError } from "../errors.ts";
import { LuaClosure } from "../runtime/closure.ts";
import { joined } from "../runtime/frame.ts";
import { toText } from "../runtime/operators.ts";
import type { Realm } from "../runtime/realm.ts";
import { createThread, resumeThread, yielded } from "../runtime/threads.ts";
import { HostFunction, type LuaResults, LuaThread, type LuaValue } from "../values.ts";
import { argumentError } from "./arguments.ts";
import { openLibrary } from "./define.ts";
import { noteCaught } from "./protected.ts";

function create(fn: LuaValue): LuaThread {
  return fn instanceof LuaClosure ? createThread(fn) : argumentError(1, "Lua function expected");
}

function checkThread(value: LuaValue): LuaThread {
  return value instanceof LuaThread ? value : argumentError(1, "coroutine expected");
}

function wrap(fn: LuaValue): LuaValue {
  const thread = create(fn);
  const resume = (...args: LuaValue[]): LuaResults => {
    const results = resumeThread(thread, args);
    if (!(results instanceof LuaError)) return results;
    const text = toText(results.value);
    throw new LuaError(text === undefined ? results.value : position(1) + text, results.frames);
  };
  return new HostFunction("wrap", resume, [thread]);
}

export function openCoroutine(realm: Realm): void {
  openLibrary(realm, "coroutine", {
    create,
    wrap,
    resume(value, ...args) {
      const thread = checkThread(value);
      const ran = thread.status === "suspended";
      const results = resumeThread(thread, args);
      if (!(results instanceof LuaError)) return joined([true], results);
      if (ran) noteCaught(realm, results, "resume");
      return [false, results.value];
    },
    running: () => realm.thread,
    status: (value) => checkThread(value).status,
    yield: (...values) => yielded(values),
  });
}
