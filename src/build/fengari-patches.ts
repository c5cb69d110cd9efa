import { Emitted } from "../vm/compiler/emitted.ts";

export interface Patch {
  readonly name: string;
  readonly find: string | RegExp;
  readonly replace: string;
  /** How often `find` occurs; once by default. */
  readonly places?: number;
}

/** Gives one of Fengari's top-level functions another definition. */
function redefine(name: string, fn: string, definition: string): Patch {
  return {
    name,
    find: new RegExp(String.raw`^const ${fn} ?= function ?\([^]*?^};`, "m"),
    replace: `const ${fn} = ${definition};`,
  };
}

function after(name: string, find: string, addition: string): Patch {
  return { name, find, replace: `${find} ${addition}` };
}

/** Lua 5.1's grammar. `goto`, labels, `//` and the shifts need no patch: the lexer has no such tokens. */
const GRAMMAR: readonly Patch[] = [
  { name: "no bitwise operators", find: /^.*return OPR_B(?:AND|OR|XOR|NOT);$/m, replace: "", places: 4 },
  { name: "no empty statement", find: /case 59 [^:]*:/, replace: "case null:" },
  { name: "return leaves its semicolon", find: /testnext\(ls, 59 .*skip optional semicolon \*\//, replace: "" },
  redefine(
    "break and return end a block, and one semicolon may follow a statement",
    "statlist",
    `(ls) => {
      for (let ended = false; !ended && !block_follow(ls, 1); testnext(ls, 59)) {
        ended = ls.t.token === R.TK_RETURN || ls.t.token === R.TK_BREAK;
        statement(ls);
      }
    }`,
  ),
  {
    name: "break after then is a statement like any other",
    find: /ls.t.token === R.TK_GOTO \|\| [^)]*/,
    replace: "false",
  },
  after(
    "break needs a loop",
    "/* skip break */",
    `let loop = ls.fs.bl;
    while (loop && !loop.isloop) loop = loop.previous;
    check_condition(ls, loop, "no loop to break");`,
  ),
  {
    name: "what is not a call is an assignment",
    find: /if \(ls.t.token === 61 .*stat \. assignment \? \*\//,
    replace: "if (v.v.k !== expkind.VCALL) {",
  },
  after(
    "a call cannot start on a new line",
    "/* funcargs -> '(' [ explist ] ')' */",
    `check_condition(ls, line === ls.lastline, "ambiguous syntax (function call x new statement)");`,
  ),
  after("a call is on the line of its arguments", "const funcargs = function(ls, f, line) {", "line = ls.linenumber;"),
  {
    name: "a vararg function has a local named arg",
    find: "luaK_reserveregs(fs, fs.nactvar);",
    replace: `if (f.is_vararg) {
      f.fillsArg = true;
      new_localvarliteral(ls, "arg");
      adjustlocalvars(ls, 1);
    }
    luaK_reserveregs(fs, fs.nactvar);`,
  },
  after("arg is nil where the dots are used", "case R.TK_DOTS: {  /* vararg */", "ls.fs.f.fillsArg = false;"),
  redefine(
    "limits in 5.1's words",
    "errorlimit",
    `(fs, limit, what) => {
      const owner = fs.f.linedefined === 0 ? "main function" : "function at line " + fs.f.linedefined;
      fs.ls.fail(what === "JS levels" ? "chunk has too many syntax levels" : \`\${owner} has more than \${limit} \${what}\`);
    }`,
  ),
];

/** Globals belong to the function, not to an `_ENV` upvalue. Here a global is upvalue `~k`, where `k` is its name. */
const GLOBALS: readonly Patch[] = [
  {
    name: "a free name is a global",
    find: /let key = new expdesc\(\);\s*singlevaraux\(fs, ls.envn[^}]*/,
    replace: "init_exp(vr, expkind.VUPVAL, ~luaK_stringK(fs, varname));",
  },
  { name: "a chunk has no upvalue", find: "newupvalue(fs, ls.envn, v);", replace: "" },
];

/** What the back end needs to know: which locals live in boxes, and which stores fill a constructor. */
const ANNOTATIONS: readonly Patch[] = [
  redefine("note captured locals", "markupval", "(fs, level) => { getlocvar(fs, level).captured = true; }"),
  {
    name: "mark where each local begins",
    find: "getlocvar(fs, fs.nactvar - nvars).startpc = fs.pc;",
    replace: `getlocvar(fs, fs.nactvar - nvars).startpc =
      luaK_codeABx(fs, ${Emitted.Declare}, fs.nactvar - nvars, ls.dyd.actvar.arr[fs.firstlocal + fs.nactvar - nvars].idx);`,
  },
  {
    name: "mark a constructor's fields",
    find: "OP_SETTABLE, cc.t.u.info",
    replace: `${Emitted.InitField}, cc.t.u.info`,
  },
  after(
    "export the entry",
    "module.exports.luaY_parser = luaY_parser;",
    "Object.assign(module.exports, { FuncState, mainfunc });",
  ),
];

export const PARSER_PATCHES: readonly Patch[] = [
  ...GRAMMAR,
  ...GLOBALS,
  ...ANNOTATIONS,
  { name: "counters start as small integers, which V8 does not box", find: /\bNaN\b/, replace: "0", places: 35 },
];

export const CODE_GENERATOR_PATCHES: readonly Patch[] = [
  {
    name: "read a global",
    find: "luaK_codeABC(fs, OpCodesI.OP_GETUPVAL,",
    replace: `e.u.info < 0 ? luaK_codeABx(fs, ${Emitted.GetGlobal}, 0, ~e.u.info) : luaK_codeABC(fs, OpCodesI.OP_GETUPVAL,`,
  },
  {
    name: "write a global",
    find: "luaK_codeABC(fs, OpCodesI.OP_SETUPVAL,",
    replace: `if (vr.u.info < 0) luaK_codeABx(fs, ${Emitted.SetGlobal}, e, ~vr.u.info); else luaK_codeABC(fs, OpCodesI.OP_SETUPVAL,`,
  },
  redefine("only registers are indexed", "luaK_exp2anyregup", "luaK_exp2anyreg"),
  redefine("constants are plain values", "addk", "(fs, key, constant) => fs.f.constantIndex(constant.value, fs.ls)"),
  redefine("strings need no wrapper", "luaK_stringK", "(fs, string) => fs.f.constantIndex(string, fs.ls)"),
  { name: "fold to zero too", find: "isNaN(n) || n === 0", replace: "isNaN(n)" },
  { name: "an operator is on the line of its last operand", find: "luaK_fixline(fs, line);", replace: "", places: 2 },
  {
    name: "too many registers, in 5.1's words",
    find: "function or expression needs too many registers",
    replace: "function or expression too complex",
  },
];

export const CONFIGURATION_PATCHES: readonly Patch[] = [
  { name: "no settings from the environment", find: /\(process\.env\.FENGARICONF .*\)/, replace: "{}" },
];

export const LIBRARY_PATCHES: readonly Patch[] = [
  { name: "io needs no Node", find: 'typeof process !== "undefined"', replace: "true" },
];
