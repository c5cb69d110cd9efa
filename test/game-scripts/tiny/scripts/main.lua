-- The least that dstlab needs of a game: entities, prefab files, and a player.
Ents, Prefabs, PREFABDEFINITIONS, LootTables, AllPlayers = {}, {}, {}, {}, {}
PREFABFILES = { "wilson", "stones", "helpful" }
FilesRun = {}

function CreateEntity()
    local entity = TheSim:CreateEntity()
    local inst = { entity = entity, GUID = entity:GetGUID(), components = {} }
    Ents[inst.GUID] = inst
    return inst
end

function SpawnPrefabFromSim(name) return Prefabs[name].fn().GUID end
function SpawnPrefab(name) return Ents[TheSim:SpawnPrefab(name)] end
function IsPaused() return false end

function LoadPrefabFile(path)
    table.insert(FilesRun, path)
    local made = { kleiloadlua("scripts/" .. path .. ".lua")() }
    for _, prefab in ipairs(made) do
        Prefabs[prefab.name], PREFABDEFINITIONS[prefab.name] = prefab, prefab
    end
    return made
end

function Prefab(name, fn) return { name = name, fn = fn } end
function Start() kleiloadlua("scripts/gamelogic.lua")() end

kleiloadlua("scripts/networking.lua")()
