local chief, chiefs = make("chief", "health combat leader")
local pig, pigs = make("pig", "health combat follower", 1)
local hog, hogs = make("hog", "health combat follower", 2)
local wolf = make("wolf", "health combat", 3)
local leader, follower = chiefs.leader, pigs.follower
watch(pig, "startfollowing", "stopfollowing", "leaderchanged", "gainloyalty", "loseloyalty")
leader:AddFollower(pig)
hog:AddTag("big")
hogs.follower:SetLeader(chief)
show("joined", leader:CountFollowers(), leader:CountFollowers("big"), leader:IsBeingFollowedBy("pig"),
    follower:IsLeaderSame(hog), follower:IsNearLeader(2), pig.replica.follower:GetLeader())
show("allies", pigs.combat:IsAlly(hog), pigs.combat:IsAlly(chief), chiefs.combat:IsAlly(pig), pigs.combat:IsAlly(wolf),
    pigs.combat:TargetHasFriendlyLeader(hog), ThePlayer.components.combat:IsAlly(pig))
chiefs.combat:GetAttacked(wolf, 1)
show("rallied", pigs.combat.target, hogs.combat.target)
hogs.combat:GetAttacked(chief, 1)
show("betrayed", hogs.follower:GetLeader(), leader:CountFollowers())

follower.maxfollowtime = 2.51
follower:AddLoyaltyTime(10)
sim.step(30)
show("loyal", follower:GetLoyaltyPercent(), follower:OnSave())
sim.step(50)
show("expired", follower:GetLeader(), leader:CountFollowers())

follower:SetLeader(ThePlayer)
show("a player's", ThePlayer.components.combat:IsAlly(pig), ThePlayer.components.combat:CanBeAttacked(pig))
follower:SetLeader(chief)
chiefs.health:Kill()
show("leader dead", follower:GetLeader())
