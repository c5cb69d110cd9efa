function SpawnNewPlayerOnServerFromSim(guid) table.insert(AllPlayers, Ents[guid]) end
