-- How a thread waits. These are Lua because only a Lua function can yield.
local yield, ticks_for = coroutine.yield, ...

function Yield()
    yield()
end

function Hibernate()
    yield(HIBERNATE)
end

function Sleep(seconds)
    yield(SLEEP, GetTick() + ticks_for(seconds))
end
