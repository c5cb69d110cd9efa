require("busted.runner")()

local function raise(problem)
    return function() error(problem) end
end

local Loose = { __eq = function(a, b) return a.id == b.id end }
local function loose(id, extra) return setmetatable({ id = id, extra = extra }, Loose) end

local function ring(value)
    local node = { value = value }
    node.next = { next = node }
    return node
end

local function list(...) return { n = select("#", ...), ... } end

-- An assertion, arguments for which it holds, and arguments for which it does not.
local CASES = {
    { "true", list(true), list(1) },
    { "false", list(false), list(nil) },
    { "nil", list(nil), list(false) },
    { "nil", list(), list(0, "message") },
    { "truthy", list(0), list(false) },
    { "falsy", list(nil), list("") },
    { "boolean", list(false), list(nil) },
    { "number", list(1), list("1") },
    { "string", list(""), list(1) },
    { "table", list({}), list("") },
    { "function", list(print), list({}) },
    { "thread", list(coroutine.create(function() end)), list(print) },
    { "userdata", list(newproxy()), list({}) },
    { "equal", list("a", "a"), list({}, {}) },
    { "equals", list(loose(1), loose(1)), list(0 / 0, 0 / 0) },
    { "same", list({ 1, { a = 2 } }, { 1, { a = 2 } }), list({ 1, { a = 2 } }, { 1, { a = 2, b = 3 } }) },
    { "same", list(ring(1), ring(1)), list(ring(1), ring(2)) },
    { "same", list({ loose(1, "a") }, { loose(1, "b") }), list(loose(1, "a"), loose(1, "b")) },
    { "same", list({ a = 1 }, setmetatable({}, { __index = { a = 1 } })), list({ a = false }, {}) },
    { "near", list(1, 1.5, 0.5), list(1, 1.6, 0.5) },
    { "near", list("1", "1.1", "0.2"), list(1, 0 / 0, 1) },
    { "matches", list("^a.c$", "abc"), list("^b", "abc") },
    { "matches", list("a.c", "xa.c", 1, true), list("a.c", "abc", 1, true) },
    { "match", list("%d", 12, "message"), list("a", "abc", 2) },
    { "unique", list({ {}, {} }), list({ {}, {} }, true) },
    { "error", list(raise("boom")), list(function() end) },
    { "errors", list(raise("boom"), "boom"), list(raise("boom"), "boo") },
    { "error", list(raise({ code = 1 }), { code = 1 }), list(raise({ code = 1 }), { code = 2 }) },
    { "error", list(raise(404), 404), list(raise(404), 405) },
    { "error_matches", list(raise("boom 7"), "^boom %d"), list(raise("boom"), "%d") },
    { "matches_error", list(raise("a.b"), "a.b", 1, true), list(function() end, "a") },
    { "returned_arguments", list(2, nil, nil), list(1) },
}

describe("the assertion", function()
    for index, case in ipairs(CASES) do
        local name, good, bad = unpack(case)
        it(name .. " " .. index, function()
            assert["is_" .. name](unpack(good, 1, good.n))
            assert.is_not[name](unpack(bad, 1, bad.n))
            Refuted(function() assert[name](unpack(bad, 1, bad.n)) end)
            Refuted(function() assert["not_" .. name](unpack(good, 1, good.n)) end)
        end)
    end
end)

describe("assert", function()
    it("is also Lua's own", function()
        assert.same({ 1, 2 }, { assert(1, 2) })
        assert.error_matches(function() assert(false, "why") end, "why$")
    end)

    it("reads words in any case, joined by dots or underscores", function()
        assert.is.Not.True(false)
        assert.has_no.errors(function() end)
        assert.does_not.is_not_equal(1, 1)
    end)

    it("refuses an unknown word and too few arguments", function()
        Refuted(function() assert.is_ture(true) end)
        Refuted(function() assert.equal(nil) end)
        Refuted(function() assert.not_equal(1) end)
    end)

    it("gives results", function()
        assert.same({ "1", "2" }, { assert.matches("(%d)-(%d)", "1-2") })
        assert.equal("boom", (assert.has_error(raise("boom"))))
    end)

    it("puts a message in front", function()
        assert.error_matches(function() assert.message("first").is_true(false) end, "first\n")
        assert.error_matches(function() assert.equal(1, 2, "second") end, "second\n")
    end)

    it("finds holes", function()
        assert.array({ 1, 2 }).has.no.holes()
        assert.equal(2, assert.array({ 1, nil, 3 }).has.holes())
        assert.array({ 1 }).has.holes(2)
    end)

    it("can be taught assertions, modifiers and formatters", function()
        local say = require("say")
        say:set("key.positive", "no key %s in %s")
        assert:register("assertion", "has_key", function(_, arguments)
            return arguments[2][arguments[1]] ~= nil
        end, "key.positive", "key.negative")
        assert:register("modifier", "never", function(state) state.mod = not state.mod end)
        local snapshot = assert:snapshot()
        assert:add_formatter(function(value) return "<" .. type(value) .. ">" end)
        assert.has_key("a", { a = 1 })
        assert.never.has_key("b", { a = 1 })
        assert.error_matches(function() assert.has_key("b", {}) end, "no key <string> in <table>$")
        snapshot:revert()
        assert:unregister("assertion", "has_key")
        Refuted(function() assert.has_key("a", { a = 1 }) end)
    end)
end)
