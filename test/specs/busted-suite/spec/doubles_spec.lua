describe("a spy", function()
    it("passes calls on and counts them", function()
        local double = spy.new(function(number) return number * 2, nil end)
        assert.spy(double).was_not_called()
        assert.equal(4, double(2))
        double(3)
        assert.spy(double).was.called(2)
        assert.spy(double).was_not.called(1)
        assert.spy(double).was.called_at_least(2)
        assert.spy(double).was.called_at_most(2)
        assert.spy(double).was.called_more_than(1)
        assert.spy(double).was_not.called_less_than(2)
        assert.spy(double).returned_with(4, nil)
        assert.spy(double).was_not.returned_with(4)
        assert.equal(3, double.calls[2].vals[1])
        Refuted(function() assert.spy(double).was_not_called() end)
        assert.spy(double:clear()).was_not_called()
    end)

    it("keeps arguments as they were, and by reference", function()
        local watcher, argument = spy.new(), { 1 }
        watcher(argument, nil)
        argument[1] = 2
        assert.spy(watcher).was_called_with({ 1 }, nil)
        assert.spy(watcher).was_called_with(match.is_ref(argument), match._)
        assert.spy(watcher).was_not_called_with(argument, nil)
        assert.spy(watcher).was_not_called_with({ 1 })
    end)

    it("replaces a field until it is reverted", function()
        local original = function() return "real" end
        local object = { act = original }
        spy.on(object, "act")
        assert.equal("real", object:act())
        assert.is_true(spy.is_spy(object.act))
        object.act:revert()
        assert.equal(original, object.act)
        Refuted(function() assert.spy(object.act).was_not_called() end)
    end)

    it("lets a coroutine yield through it", function()
        local pause = spy.new(function() coroutine.yield("paused") end)
        assert.equal("paused", coroutine.wrap(function() pause() end)())
    end)

    it("is reverted by a snapshot", function()
        local snapshot, object = assert:snapshot(), { act = print }
        local keep = stub(object, "act")
        snapshot:revert()
        assert.equal(print, object.act)
        assert.stub(keep).was_not_called()
    end)
end)

describe("a stub", function()
    it("answers in place of the function", function()
        local object = { ask = error }
        assert.same({ 1, 2 }, { stub(object, "ask", 1, 2)() })
        object.ask.returns("usual").on_call_with(match.is_number()).invokes(function(number) return -number end)
        assert.same({ "usual", -3 }, { object.ask("x"), object.ask(3) })
        assert.stub(object.ask).was.called(3)
        object.ask:revert()
        assert.equal(error, object.ask)
    end)

    it("can stand where there was nothing", function()
        local object = {}
        stub(object, "new"):revert()
        assert.is_nil(object.new)
    end)

    it("can replace what the assertions themselves use", function()
        local format = stub(string, "format")
        finally(function() format:revert() end)
        assert.same({ 1 }, { 1 })
    end)
end)

describe("a mock", function()
    it("spies on every function at any depth", function()
        local object = mock({ inner = { get = function() return 1 end }, flag = false })
        assert.equal(1, object.inner.get())
        assert.spy(object.inner.get).was.called(1)
        mock.clear(object)
        assert.spy(object.inner.get).was.called(0)
        assert.is_function(mock.revert(object).inner.get)
    end)

    it("can stub them", function()
        assert.is_nil((mock({ get = error }, true).get()))
    end)
end)

describe("the matcher", function()
    local shared = {}
    assert:register("matcher", "even", function()
        return function(value) return value % 2 == 0 end
    end)
    for name, case in pairs({
        type = { match.is_string(), "a", 1 },
        negated = { match.is_not_nil(), false, nil },
        truthy = { match.is_truthy(), 0, false },
        same = { match.is_same({ 1 }), { 1 }, { 2 } },
        equal = { match.is_equal(1), 1, 2 },
        ref = { match.is_ref(shared), shared, {} },
        near = { match.is_near(1, 0.1), 1.05, "x" },
        pattern = { match.has_match("^a"), "ab", {} },
        unique = { match.is_unique(), { 1, 2 }, { 1, 1 } },
        any_of = { match.is_any_of(match.is_number(), match.is_true()), true, "a" },
        all_of = { match.is_all_of(match.is_number(), match.is_even()), 2, 3 },
        none_of = { match.is_none_of(match.is_number()), "a", 1 },
    }) do
        it(name, function()
            local watcher = spy.new()
            watcher(case[3])
            assert.spy(watcher).was_not_called_with(case[1])
            watcher(case[2])
            assert.spy(watcher).was_called_with(case[1])
        end)
    end
end)
