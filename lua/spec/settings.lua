-- What a snapshot can take back: formatters, parameters, and the spies put in place since.
local _, host = ...

local settings = { formatters = {}, parameters = {} }

-- Undo steps, oldest first. Nothing is kept while no snapshot is open.
local journal = {}
local open = 0

function settings.remember(undo)
    if open > 0 then
        journal[#journal + 1] = undo
    end
end

function settings.snapshot()
    local length, depth = #journal, open
    open = open + 1
    local reverted = false
    local function revert()
        if reverted then
            return
        end
        reverted, open = true, math.min(open, depth)
        while #journal > length do
            table.remove(journal)()
        end
    end
    return setmetatable({ revert = revert }, { __call = revert })
end

function settings.removeformatter(formatter)
    for index = #settings.formatters, 1, -1 do
        if settings.formatters[index] == formatter then
            table.remove(settings.formatters, index)
        end
    end
end

function settings.addformatter(formatter)
    table.insert(settings.formatters, 1, formatter)
    settings.remember(function()
        settings.removeformatter(formatter)
    end)
end

function settings.setparameter(name, value)
    local before = settings.parameters[name]
    settings.parameters[name] = value
    settings.remember(function()
        settings.parameters[name] = before
    end)
end

--- A value on one line, by the newest formatter that takes it.
function settings.show(value, options)
    for _, formatter in ipairs(settings.formatters) do
        local text = formatter(value, options)
        if text ~= nil then
            return text
        end
    end
    return host.show(value)
end

return settings
