-- Spies: callable tables that pass each call on and keep a record of it.
local import, host = ...
local calls, settings, values = import("calls"), import("settings"), import("values")

local methods = {}
local Spy = {}
host.opaque(Spy)

local function returning(self, ...)
    self.returnvals[#self.returnvals + 1] = calls.record(...)
    return ...
end

function Spy:__call(...)
    self.calls[#self.calls + 1] = calls.record(...)
    return returning(self, self.callback(...))
end

--- Puts back what the spy replaced, and gives it.
function methods:revert()
    if self.target_table and not self.reverted then
        self.target_table[self.target_key] = self.original
    end
    self.reverted = true
    return self.original
end

function methods:clear()
    self.calls, self.returnvals = {}, {}
    return self
end

function methods:called(times, compare)
    local count = #self.calls
    if compare then
        return compare(count, times), count
    end
    return count == times or not times and count > 0, count
end

local function anyfits(records, expected)
    for index = #records, 1, -1 do
        if calls.fits(records[index], expected) then
            return true
        end
    end
    return false
end

function methods:called_with(expected)
    return anyfits(self.calls, expected)
end

function methods:returned_with(expected)
    return anyfits(self.returnvals, expected)
end

local spy = {}

local function nothing() end

function spy.new(callback)
    if callback and not values.callable(callback) then
        host.fail("only a function can be spied on, not " .. settings.show(callback))
    end
    callback = callback or nothing
    -- The methods are fields of its own, as in busted: code under test that walks a mock with pairs meets them.
    return setmetatable({
        calls = {},
        returnvals = {},
        callback = callback,
        original = callback,
        revert = methods.revert,
        clear = methods.clear,
        called = methods.called,
        called_with = methods.called_with,
        returned_with = methods.returned_with,
    }, Spy)
end

function spy.on(target, key)
    if target == nil or key == nil then
        host.fail("spy.on needs a table and the key of a function in it")
    end
    local self = spy.new(target[key])
    self.target_table, self.target_key, self.original = target, key, target[key]
    target[key] = self
    settings.remember(function()
        self:revert()
    end)
    return self
end

function spy.is_spy(value)
    return debug.getmetatable(value) == Spy
end

return setmetatable(spy, {
    __call = function(_, callback)
        return spy.new(callback)
    end,
})
