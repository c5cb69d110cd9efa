-- The vocabulary of assertions, matchers and modifiers, and the chains that spell them: assert.is_not.equal(a, b).
local _, host = ...

local words = {}

local vocabulary = { assertion = {}, matcher = {}, modifier = {} }
local readings = { assertion = {}, matcher = {} }

--- Adds a word of one kind, or with a nil meaning takes it away.
function words.define(kind, name, meaning)
    if vocabulary[kind] == nil then
        host.fail('a word is an "assertion", a "matcher" or a "modifier", not ' .. host.show(kind))
    end
    vocabulary[kind][string.lower(name)] = meaning
    readings = { assertion = {}, matcher = {} }
end

-- Names have underscores of their own, so the longest one that lets the rest be read wins.
local function read(kind, parts, first)
    if first > #parts then
        return { modifiers = {} }
    end
    for last = #parts, first, -1 do
        local name = table.concat(parts, "_", first, last)
        local meaning, modifier = vocabulary[kind][name], vocabulary.modifier[name]
        local rest = (meaning or modifier) and read(kind, parts, last + 1)
        if rest then
            if modifier then
                table.insert(rest.modifiers, 1, modifier)
            end
            if meaning and not rest.meaning then
                rest.name, rest.meaning = name, meaning
            end
            return rest
        end
    end
end

function words.known(kind)
    local names = {}
    for name in pairs(vocabulary[kind]) do
        names[#names + 1] = name
    end
    return names
end

local function refuse(kind, parts)
    local first = 1
    while first < #parts and vocabulary.modifier[parts[first]] do
        first = first + 1
    end
    local name = table.concat(parts, "_", first)
    host.fail("there is no " .. kind .. " '" .. name .. "'" .. host.suggest(name, words.known(kind)))
end

local function understand(kind, phrase)
    local parts = {}
    for part in string.gmatch(string.lower(phrase), "[^_]+") do
        parts[#parts + 1] = part
    end
    local reading = read(kind, parts, 1) or refuse(kind, parts)
    readings[kind][phrase] = reading
    return reading
end

-- A chain answers every string key with a longer chain, so its own fields are under keys that no spec can spell.
local KIND, FINISH, PHRASE, STATE = {}, {}, {}, {}
local Chain = {}

local function chain(kind, finish, phrase, state)
    return setmetatable({ [KIND] = kind, [FINISH] = finish, [PHRASE] = phrase, [STATE] = state }, Chain)
end

function Chain:__index(word)
    local longer = chain(self[KIND], self[FINISH], self[PHRASE] .. "_" .. tostring(word), self[STATE])
    rawset(self, word, longer)
    return longer
end

function Chain:__call(...)
    local kind, phrase = self[KIND], self[PHRASE]
    local reading = readings[kind][phrase] or understand(kind, phrase)
    local arguments = { n = select("#", ...), ... }
    local state = {}
    for key, value in pairs(self[STATE]) do
        state[key] = value
    end
    for _, modifier in ipairs(reading.modifiers) do
        modifier(state, reading.meaning and { n = 0 } or arguments, 1)
    end
    if reading.meaning then
        return self[FINISH](reading, state, arguments)
    end
    return chain(kind, self[FINISH], "", state)
end

--- An empty chain. `finish(reading, state, arguments)` runs once it names a word of that kind and is called.
--- `state.mod` is false after an odd number of negations.
function words.start(kind, finish)
    return chain(kind, finish, "", { mod = true })
end

for _, filler in ipairs({ "is", "are", "was", "has", "does" }) do
    words.define("modifier", filler, function() end)
end

for _, negation in ipairs({ "not", "no" }) do
    words.define("modifier", negation, function(state)
        state.mod = not state.mod
    end)
end

words.define("modifier", "message", function(state, arguments)
    state.failure_message = arguments[1]
end)

return words
