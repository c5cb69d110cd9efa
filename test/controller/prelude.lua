-- Goes before each case. `pc` is the local player's controller.
local pc = ThePlayer.components.playercontroller
local isclient = not TheWorld.ismastersim
local predicts = isclient and pc.locomotor ~= nil

local function is(actual, expected)
    if actual ~= expected then error(("expected %s, got %s"):format(tostring(expected), tostring(actual)), 2) end
end

local function near(actual, expected, tolerance)
    if not (math.abs(actual - expected) <= (tolerance or 0.01)) then
        error(("expected about %s, got %s"):format(expected, actual), 2)
    end
end

-- Runs Lua on the server, where `player` is its copy of ThePlayer, `pc` that one's controller and `it` the argument.
local function server(source, it)
    return sim.server(function(player, code, argument)
        local head = "local player, pc, it = ... "
        local chunk = loadstring(head .. "return " .. code) or assert(loadstring(head .. code))
        return chunk(player, player.components.playercontroller, argument)
    end, source, it)
end

-- Long enough for a message to go to the server and its answer to come back.
local function settle() sim.step(5) end

local function tap(control, ticks)
    sim.hold(control, 1)
    sim.step(ticks or 30)
end

local function point(x, z, entity)
    sim.mouse(x, z)
    sim.hover(entity)
    sim.step(2)
end

local function gamepad()
    sim.controller(true)
    sim.step(10)
end

local function tag(name)
    server("player:AddTag(it)", name)
    settle()
end

-- Checks where the server has the player.
local function at(x, z, tolerance)
    local px, _, pz = server("player.Transform:GetWorldPosition()")
    if math.abs(px - x) > (tolerance or 0.01) or math.abs(pz - z) > (tolerance or 0.01) then
        error(("expected the player at %s, %s, got %.2f, %.2f"):format(x, z, px, pz), 2)
    end
end

-- What the server has done since the last call, walking aside, as "ID target with item at x,z; …".
local function performed()
    return server([[
        local lines = {}
        for _, act in ipairs(player.performed) do
            local place = not act.target and act.action ~= ACTIONS.ATTACK and act:GetActionPoint()
            lines[#lines + 1] = act.action ~= ACTIONS.WALKTO and act.action.id
                .. (act.target and " " .. act.target.prefab or "")
                .. (act.invobject and " with " .. act.invobject.prefab or "")
                .. (place and (" at %d,%d"):format(math.floor(place.x + 0.5), math.floor(place.z + 0.5)) or "") or nil
        end
        player.performed = {}
        return table.concat(lines, "; ")
    ]])
end

local function count(text, word) return select(2, text:gsub(word, "")) end

local function present(prefab)
    local found = 0
    for _, inst in pairs(Ents) do found = found + (inst.prefab == prefab and 1 or 0) end
    return found
end

-- With this heading, up is towards -x and right is towards +z.
TheCamera:SetHeadingTarget(0)
TheCamera:Snap()
