import { createRequire } from "node:module";
import link from "fengari:api";
import { describe, expect, test } from "vitest";
import { applyPatches } from "../../src/build/fengari.ts";

const load = createRequire(import.meta.url);
const stock = { ...load("fengari"), interop: load("fengari-interop") };
const linked = link();
const ours = { ...linked("fengari"), interop: linked("fengari-interop") };

/** Runs a program on a fresh state, and gives what it returned and what it left on the stack. */
function outcome(fengari, program) {
  const { lua, lauxlib, lualib, interop, to_luastring: bytes, to_jsstring: text } = fengari;
  const L = lauxlib.luaL_newstate();
  lualib.luaL_openlibs(L);
  const compile = (source, on = L) => lauxlib.luaL_loadbuffer(on, bytes(source), null, bytes("=api"));
  const run = (source) => compile(source) || lua.lua_pcall(L, 0, lua.LUA_MULTRET, 0);
  const stackOf = (on) =>
    Array.from({ length: lua.lua_gettop(on) }, (_, at) => {
      const type = text(lauxlib.luaL_typename(on, at + 1));
      if (type === "number") return lua.lua_tonumber(on, at + 1);
      return type === "string" ? lua.lua_tojsstring(on, at + 1) : `${type} ${lua.lua_toboolean(on, at + 1)}`;
    });
  const returned = program({ ...lua, ...lauxlib, interop, L, bytes, text, compile, run, stackOf });
  return { returned, stack: stackOf(L) };
}

const PROGRAMS = {
  "moving values": (f) => {
    for (const number of [1, 2, 3, 4, 5]) f.lua_pushinteger(f.L, number);
    f.lua_rotate(f.L, 2, 1);
    f.lua_rotate(f.L, 1, -2);
    f.lua_insert(f.L, 1);
    f.lua_pushvalue(f.L, -2);
    f.lua_replace(f.L, 2);
    f.lua_remove(f.L, 3);
    f.lua_copy(f.L, 1, -1);
    f.lua_settop(f.L, 6);
    return [f.lua_absindex(f.L, -2), f.lua_checkstack(f.L, 10), f.lua_type(f.L, 7), f.lua_isnil(f.L, 6)];
  },
  "asking about values": (f) => {
    f.run('return nil, false, 3, 2.5, "7", "x", {}, print, coroutine.create(function() end)');
    f.lua_newuserdata(f.L, 4);
    f.lua_pushlightuserdata(f.L, f);
    const questions = Object.keys(f).filter((name) =>
      /^lua_(is(?!proxy|yield)|type$|to(boolean|integer|number)|rawlen)/.test(name),
    );
    return questions.sort().map((name) => [name, ...Array.from({ length: 12 }, (_, at) => f[name](f.L, at + 1))]);
  },
  strings: (f) => {
    f.lua_pushlstring(f.L, f.bytes("héllo"), 3);
    f.lua_pushfstring(f.L, f.bytes("%s %d %f %c %U %%"), f.bytes("a"), 2, 1.5, 65, 0x4e2d);
    f.lua_pushinteger(f.L, 12);
    f.lua_concat(f.L, 2);
    f.luaL_gsub(f.L, f.bytes("a.b.c"), f.bytes("."), f.bytes("/"));
    const buffer = new f.luaL_Buffer();
    f.luaL_buffinit(f.L, buffer);
    f.luaL_addstring(buffer, f.bytes("built"));
    f.luaL_pushresult(buffer);
    return [
      f.lua_stringtonumber(f.L, f.bytes("0x10")),
      f.lua_todataview(f.L, 1).getUint8(1),
      [...f.lua_tostring(f.L, 1)],
    ];
  },
  "tables and metatables": (f) => {
    f.run("return setmetatable({ 10, 20 }, { __index = function(_, key) return key .. '!' end })");
    f.lua_pushliteral(f.L, "value");
    f.lua_setfield(f.L, 1, f.bytes("name"));
    f.lua_pushinteger(f.L, 30);
    f.lua_rawseti(f.L, 1, 3);
    f.lua_pushboolean(f.L, true);
    f.lua_rawsetp(f.L, 1, f);
    const types = [f.lua_getfield(f.L, 1, f.bytes("other")), f.lua_geti(f.L, 1, 3), f.lua_rawgetp(f.L, 1, f)];
    let count = 0;
    for (f.lua_pushnil(f.L); f.lua_next(f.L, 1); f.lua_pop(f.L, 1)) count++;
    return [
      types,
      count,
      f.luaL_len(f.L, 1),
      f.lua_getmetatable(f.L, 1),
      f.luaL_getmetafield(f.L, 1, f.bytes("__index")),
    ];
  },
  operators: (f) => {
    for (let op = f.LUA_OPADD; op <= f.LUA_OPBNOT; op++) {
      f.lua_pushinteger(f.L, -13);
      f.lua_pushinteger(f.L, 3);
      f.lua_arith(f.L, op);
    }
    return [
      ...[f.LUA_OPEQ, f.LUA_OPLT, f.LUA_OPLE].map((op) => f.lua_compare(f.L, 2, 1, op)),
      f.lua_rawequal(f.L, 1, 1),
    ];
  },
  "closures and references": (f) => {
    f.lua_pushinteger(f.L, 0);
    const count = (L) => {
      f.lua_pushinteger(L, f.lua_tointeger(L, f.lua_upvalueindex(1)) + f.luaL_optinteger(L, 1, 1));
      f.lua_copy(L, -1, f.lua_upvalueindex(1));
      return 1;
    };
    f.lua_pushjsclosure(f.L, count, 1);
    const reference = f.luaL_ref(f.L, f.LUA_REGISTRYINDEX);
    f.lua_rawgeti(f.L, f.LUA_REGISTRYINDEX, reference);
    f.lua_setglobal(f.L, f.bytes("count"));
    return [f.run("return count(), count(5), count()"), f.run("count({})")];
  },
  userdata: (f) => {
    f.luaL_newmetatable(f.L, f.bytes("Box"));
    f.luaL_setfuncs(f.L, { __len: (L) => (f.lua_pushinteger(L, f.luaL_checkudata(L, 1, f.bytes("Box")).size), 1) }, 0);
    f.lua_newuserdata(f.L).size = 9;
    f.luaL_setmetatable(f.L, f.bytes("Box"));
    f.lua_pushliteral(f.L, "attached");
    f.lua_setuservalue(f.L, 2);
    f.lua_len(f.L, 2);
    return [f.lua_getuservalue(f.L, 2), f.luaL_testudata(f.L, 1, f.bytes("Box"))];
  },
  errors: (f) => {
    f.lua_register(f.L, f.bytes("fail"), (L) => f.luaL_error(L, f.bytes("bad %d"), 7));
    f.lua_pushjsfunction(f.L, (L) => (f.lua_pushfstring(L, f.bytes("<%s>"), f.lua_tostring(L, 1)), 1));
    f.compile("\nfail()");
    const statuses = [f.lua_pcall(f.L, 0, 0, 1), f.compile("return +")];
    f.lua_atnativeerror(f.L, (L) => (f.lua_pushliteral(L, f.lua_touserdata(L, 1).name), 1));
    f.lua_pushjsfunction(f.L, () => JSON.parse("{"));
    return [statuses, f.lua_pcall(f.L, 0, 0, 0) === f.LUA_OK];
  },
  coroutines: (f) => {
    const finish = (L, status, context) => (f.lua_pushinteger(L, status + context), 2);
    f.lua_register(f.L, f.bytes("wait"), (L) => f.lua_yieldk(L, 1, 40, finish));
    const thread = f.lua_newthread(f.L);
    f.compile("local a, b = wait(... + 1) return a + coroutine.yield(b)", thread);
    return [1, 2, 3].map((number) => {
      if (number > 1) f.lua_settop(thread, 0);
      f.lua_pushinteger(thread, number);
      return [f.lua_resume(thread, f.L, 1), f.lua_status(thread), f.stackOf(thread)];
    });
  },
  debugging: (f) => {
    const seen = [];
    f.lua_register(f.L, f.bytes("look"), (L) => {
      const record = new f.lua_Debug();
      f.lua_getstack(L, 1, record);
      f.lua_getinfo(L, f.bytes("Slnu"), record);
      seen.push(
        record.currentline,
        record.nparams,
        ...[record.short_src, record.name, record.what].map((each) => f.text(each)),
      );
      seen.push(f.text(f.lua_getlocal(L, record, 1)));
      return 1;
    });
    f.lua_sethook(f.L, (_, record) => seen.push(record.currentline), f.LUA_MASKLINE, 0);
    f.run("local up = 4\nlocal function outer(x) return (look()) end\nreturn function() return up end, outer(8)");
    return [seen, f.lua_gethookmask(f.L), f.text(f.lua_getupvalue(f.L, 1, 1))];
  },
  "the utf8 library, which is Fengari's own": (f) => f.run("return utf8.char(228, 8364), utf8.len('a\\195\\164')"),
  "fengari-interop": (f) => {
    f.luaL_requiref(f.L, f.bytes("js"), f.interop.luaopen_js, 1);
    f.interop.push(f.L, { list: [1, 2, 3], twice: (fn) => fn(2) * fn(3) });
    f.lua_setglobal(f.L, f.bytes("host"));
    f.run(
      "return { size = #host.list }, host.list:join('-'), host:twice(function(_, n) return n + 1 end), js.typeof(host)",
    );
    return f.interop.tojs(f.L, 2).get("size");
  },
};

describe("Fengari's API on our core", () => {
  test.each(["lua", "lauxlib", "lualib", "interop"])("has every name of stock %s", (part) => {
    const kinds = (module) =>
      Object.entries(module).map(([name, value]) => [name, typeof value === "number" ? value : typeof value]);
    expect(kinds(ours[part])).toEqual(kinds(stock[part]));
  });

  test.each(Object.entries(PROGRAMS))("gives what stock Fengari gives: %s", (_, program) => {
    expect(outcome(ours, program)).toEqual(outcome(stock, program));
  });
});

test("a patch that does not fit fails the build", () => {
  const patch = { name: "rename", find: "old", replace: "new" };
  expect(applyPatches("a.js", "an old text", [patch])).toBe("an new text");
  expect(() => applyPatches("a.js", "a text", [patch])).toThrow('The patch "rename" fits a.js in 0 places');
  expect(() => applyPatches("a.js", "old old", [patch])).toThrow("in 2 places");
});
