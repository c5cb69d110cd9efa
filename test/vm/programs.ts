// Generates small Lua programs whose output Lua 5.1 defines, errors included.

/** Shared by every program. `show` leaves out addresses, the sign of a NaN and the order of a hash part. */
export const PRELUDE = String.raw`
arg = nil
local function text(v, depth)
  if type(v) == "string" then return (("%q"):format(v:sub(1, 200)):gsub("%-nan", "nan"):gsub("\n", "n")) end
  if type(v) == "number" then return v ~= v and "nan" or tostring(v) end
  if type(v) ~= "table" then return (v == nil or type(v) == "boolean") and tostring(v) or type(v) end
  if depth > 1 then return "table" end
  local entries = {}
  for key, value in next, v do entries[#entries + 1] = text(key, 2) .. "=" .. text(value, depth + 1) end
  table.sort(entries)
  return "{" .. table.concat(entries, ",") .. "}"
end
function show(...)
  local parts = {}
  for i = 1, select("#", ...) do parts[i] = text((select(i, ...)), 0) end
  print(table.concat(parts, " "))
  return ...
end
function try(f, ...) show(pcall(f, ...)) end
function none() end
function many(...) return 1, nil, "three", ... end
function stack() return (debug.traceback("here"):gsub("\n\t%[C%]: in function 'pcall'.*", "")) end
local meta = { __index = function(_, key) return key end, __call = function(_, ...) return ... end }
for _, event in ipairs({ "add", "sub", "mul", "div", "mod", "pow", "unm", "concat", "eq", "lt", "newindex" }) do
  meta["__" .. event] = function(a, b) show(event, type(a), type(b)) return 2 end
end
function object() return setmetatable({}, meta) end
function run(source)
  local chunk, message = loadstring(source, "=case")
  if not chunk then return print(message) end
  try(setfenv(chunk, setmetatable({}, { __index = _G })), "first", 2)
end
`;

const NUMBERS = "0 1 2 3 4 7 10 0.5 0.1 2.5 255 1e3 1e15 1e100 0x10 123456.789 2147483648 1e-5".split(" ");
const STRINGS = ['""', '"a"', '"abc"', '"10"', '" 0x1f "', '"1e2"', '"a b,c"', '"\\0\\200"', "[[x]]", '"Hello (a) 12"'];
const PATTERN_PARTS =
  String.raw`a b l . %a %d %s %w %p %A [a-c] [^a] [%d,] ( ) () * + - ? ^ $ %1 %b() %f[%w] % [`.split(" ");
const FORMATS =
  "%d %5d %-5d| %05d %+d %x %#X %o %c %s %5s %.2s %q %f %.0f %.2f %8.3f %e %.1E %g %.3g %#g %.14g %%".split(" ");
const TOKENS = "end ( ) = , ; .. ... ~ // :: goto break return local 1e [[ [= ' \n function } until".split(" ");

export class Programs {
  #state: number;
  #names = 0;
  #locals: string[] = [];
  #inLoop = false;
  #hasDots = true;

  constructor(seed: number) {
    this.#state = seed;
  }

  /** A program of one of several kinds. */
  next(): string {
    this.#locals = [];
    return this.#choose(
      () => this.#repeat(4, () => `try(function(...)\n${this.#block(3)}\nend, 1, "two")`, "\n"),
      () => this.#block(3),
      () => this.#holes(),
      () => this.#repeat(8, () => `try(function() return ${this.#library()} end)`, "\n"),
      () => this.#damaged(),
    );
  }

  #below(count: number) {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.#state / 2 ** 32) * count);
  }

  #pick<Item>(items: readonly Item[]) {
    return items[this.#below(items.length)]!;
  }

  #choose(...makers: (() => string)[]) {
    return this.#pick(makers)();
  }

  #repeat(most: number, make: () => string, separator = ", ") {
    return Array.from({ length: 1 + this.#below(most) }, make).join(separator);
  }

  #variable() {
    return this.#pick([...this.#locals, ...this.#locals, "g1", "g2"]);
  }

  #declare() {
    this.#locals.push(`v${++this.#names}`);
    return this.#locals.at(-1)!;
  }

  #number(depth: number): string {
    if (depth <= 0) return this.#pick(NUMBERS);
    return this.#choose(
      () => `${this.#number(depth - 1)} ${this.#pick(["+", "-", "*", "/", "%"])} ${this.#number(depth - 1)}`,
      () => `(tonumber(${this.#variable()}) or ${this.#number(0)})`,
      () => `(- ${this.#number(depth - 1)})`,
      () => `${this.#below(5)} ^ ${this.#below(4)}`,
    );
  }

  #value(depth: number): string {
    const inner = () => this.#value(depth - 1);
    const simple = [
      () => this.#variable(),
      () => this.#variable(),
      () => this.#number(depth),
      () => this.#pick(STRINGS),
      () => this.#pick(["nil", "true", "false", "none()", "many()", "object()", this.#hasDots ? "..." : "arg"]),
    ];
    if (depth <= 0) return this.#choose(...simple);
    return this.#choose(
      ...simple,
      () => `${inner()} ${this.#pick(["and", "or", "==", "~="])}${this.#pick([" ", "\n"])}${inner()}`,
      () => `(${inner()} and ${inner()} or ${inner()})`,
      () => `${this.#number(1)} ${this.#pick(["<", "<=", ">", ">="])} ${this.#number(1)}`,
      () => `not ${inner()}`,
      () => `{ ${this.#repeat(4, () => this.#pick(["", "", "x = ", "y = ", "[2] = "]) + inner())} }`,
      () => `many(${this.#repeat(2, inner)})`,
      () => `select(${this.#pick(['"#"', "1", "2", "-1"])}, 0, ${inner()})`,
      () => this.#function(depth),
      () => (this.#below(3) === 0 ? this.#risky(inner) : inner()),
    );
  }

  /** An operation that most values fail. */
  #risky(inner: () => string) {
    return this.#choose(
      () => `${inner()} ${this.#pick(["+", "*", "-", "<", ">="])}${this.#pick([" ", "\n"])}${inner()}`,
      () => `${this.#pick(STRINGS)} .. ${this.#variable()} .. "z"`,
      () => `(${inner()})${this.#pick([".x", "[1]", ".x.y", ":len()", "()"])}`,
      () => `${this.#variable()}${this.#pick([".x", "[g1]", ":upper()"])}`,
      () => `${this.#pick(["- ", "#"])}${this.#variable()}`,
    );
  }

  #scoped(make: () => string, inLoop = this.#inLoop, hasDots = this.#hasDots) {
    const outer = [this.#locals.length, this.#inLoop, this.#hasDots] as const;
    [this.#inLoop, this.#hasDots] = [inLoop, hasDots];
    const text = make();
    [this.#locals.length, this.#inLoop, this.#hasDots] = outer;
    return text;
  }

  #function(depth: number) {
    const dots = this.#below(2) === 0;
    const make = () =>
      `function(${this.#repeat(2, () => this.#declare())}${dots ? ", ..." : ""})\n${this.#block(depth - 1)}\nend`;
    return this.#scoped(make, false, dots && this.#below(3) > 0);
  }

  #block(depth: number, closing = () => "") {
    return this.#scoped(() => {
      const statements = this.#repeat(4, () => this.#statement(depth), "\n");
      const last = ["", "", "", "", "", `return ${this.#repeat(2, () => this.#value(1))}`, this.#inLoop ? "break" : ""];
      return `${statements}\n${this.#pick(last)}${closing()}`;
    });
  }

  #loop(head: () => string, depth: number) {
    return this.#scoped(() => `${head()} do\n${this.#block(depth - 1)}\nend`, true);
  }

  #statement(depth: number): string {
    const values = () => this.#repeat(3, () => this.#value(2));
    const block = () => this.#block(depth - 1);
    const turns = `t${++this.#names}`;
    const simple = [
      () => `show(${this.#repeat(3, () => this.#value(depth > 0 ? 2 : 0))})`,
      () =>
        ((right) => `local ${this.#repeat(3, () => this.#declare())} = ${right}`)(
          depth > 0 ? values() : this.#value(0),
        ),
      () => `${this.#repeat(2, () => this.#variable())} = ${this.#repeat(2, () => this.#value(depth > 0 ? 1 : 0))}`,
    ];
    if (depth <= 0) return this.#choose(...simple);
    return this.#choose(
      ...simple,
      ...simple,
      () =>
        `if ${this.#value(2)} then\n${block()}\n${this.#pick(["", `elseif ${this.#value(1)} then\n${block()}\n`, `else\n${block()}\n`])}end`,
      () =>
        this.#loop(
          () =>
            `for ${this.#declare()} = ${this.#pick(["1, 3", "3, 1, -1", "0, 1, 0.5", '"1", 2', "1, 2, g1 and 1 or -1", "1, {}"])}`,
          depth,
        ),
      () =>
        ((list) => this.#loop(() => `for ${this.#repeat(3, () => this.#declare())} in ${list}`, depth))(
          this.#pick([
            `ipairs({ ${values()} })`,
            "pairs({ 4, nil, 6 })",
            '("a=1 b=2"):gmatch("(%a)=(%d)")',
            "next, { x = 1 }",
            "nil",
          ]),
        ),
      () =>
        `local ${turns} = 0 while ${turns} < 2 and (${this.#value(1)}) do ${turns} = ${turns} + 1\n${this.#scoped(block, true)}\nend`,
      () =>
        `local ${turns} = 0 repeat ${turns} = ${turns} + 1\n${this.#scoped(() => this.#block(depth - 1, () => `\nuntil ${turns} > 1 or ${this.#value(1)}`), true)}`,
      () => `try(${this.#function(depth)}, ${values()})`,
      () => `do local co = coroutine.create(function() for i = 1, 2 do\n${this.#scoped(block, true, false)}\nend end)
        local outer = pause; pause = coroutine.yield; for i = 1, 3 do show(coroutine.resume(co, i)) end pause = outer end`,
      () => `if pause then show(pause(${values()})) end`,
      () =>
        this.#pick([
          "show(debug.getinfo(1, 'l').currentline)",
          `try(function() return ${this.#pick(["stack()", "(stack())"])} end)`,
        ]),
    );
  }

  /** A list that gets holes. Its length then depends on the sizes of its two parts. */
  #holes() {
    const item = () => this.#pick(["1", "2", "nil"]);
    const change = () =>
      this.#choose(
        () => "t[#t + 1] = 1",
        () => "table.insert(t, 1)",
        () => "table.remove(t)",
        () => `t.k${++this.#names} = 1`,
        () =>
          `if rawget(t, ${this.#below(9) + 1}) and #t > 1 then t[${this.#below(2)} == 0 and 1 or #t - 1] = false end`,
        () => `t[${this.#below(12) + 1}] = 1`,
      );
    return `local t = { ${this.#repeat(20, item)} }\n${this.#repeat(10, () => `${change()} show(#t)`, "\n")}\nshow(t)`;
  }

  #library() {
    const subject = () => this.#pick(STRINGS);
    const pattern = () => `"${this.#repeat(5, () => this.#pick(PATTERN_PARTS), "")}"`;
    const small = () => String(this.#below(12) - 4);
    const odd = () => this.#pick([small(), subject(), "nil", "{}", "{ 3, 1, 2 }", "true"]);
    return this.#choose(
      () => `string.${this.#pick(["find", "match"])}(${subject()}, ${pattern()}, ${this.#pick([small(), "nil"])})`,
      () =>
        `string.gsub(${subject()}, ${pattern()}, ${this.#pick(['"<%0>"', '"%1%%"', '"%2"', "many", "{ a = 1 }", "none"])})`,
      () =>
        `string.format("${this.#pick(FORMATS)}", ${this.#pick([`(${this.#pick(NUMBERS)}) / ${this.#below(9) + 1}`, `-${this.#pick(NUMBERS)}`, subject()])})`,
      () => `(${subject()}):${this.#pick(["sub", "byte", "rep"])}(${this.#repeat(2, small)})`,
      () =>
        `math.${this.#pick(["floor", "ceil", "abs", "fmod", "modf", "frexp", "max", "min", "sqrt", "deg"])}(${this.#repeat(2, () => this.#number(1))})`,
      () =>
        `${this.#pick(["tonumber", "unpack", "select", "rawget", "rawequal", "next", "type", "assert", "setmetatable", "table.concat", "table.insert", "table.remove", "table.sort", "table.maxn", "string.upper", "string.char", "string.reverse"])}(${this.#repeat(3, odd)})`,
    );
  }

  /** A program with a stray token, for the syntax errors. It is compiled and never run. */
  #damaged() {
    const words = this.#block(2).split(" ");
    words.splice(this.#below(words.length), this.#below(2), this.#pick(TOKENS));
    return `do return end ${words.join(" ")}`;
  }
}
