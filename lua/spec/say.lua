-- Message templates by key and language, which custom assertions name when they are registered.
local templates = { en = {} }
local language, fallback = "en", "en"

local say = {}

local function known(name)
    templates[name] = templates[name] or {}
    return name
end

function say:set(key, template)
    templates[language][key] = template
end

function say:set_namespace(name)
    language = known(name)
end

function say:set_fallback(name)
    fallback = known(name)
end

local function fill(_, key, arguments)
    local template = templates[language][key] or templates[fallback][key]
    if template == nil or arguments == nil then
        return template
    end
    local used = 0
    return (string.gsub(template, "%%[-%d.]*(.)", function(conversion)
        if conversion == "%" then
            return "%"
        end
        used = used + 1
        return tostring(arguments[used])
    end))
end

return setmetatable(say, { __call = fill })
