---@meta
-- Types for editors that use the Lua Language Server. The game does not load this file.
-- It is generated from dstlab's bindings: `dstlab init --types .` renews it.

---@class Prefab
---@field [string] any

---Drives the simulation from a scenario or a spec. `sim.role` is the role of the side that it is on.
---@class sim
---@field role "host"|"client"|"dedicated"
sim = {}

---Runs `ticks` ticks of 1/30 s on every side. The default is 1. With `--game`, a `stride` takes that many ticks at once: every task runs, but components update only once.
---@param ticks? integer
---@param stride? integer
function sim.step(ticks, stride) end

---Presses a control, runs `ticks` ticks, and releases it.
---@param control integer
---@param ticks integer
function sim.hold(control, ticks) end

---Steps until `condition()` is true, and gives how many ticks that took, which may be 0. It is an error if that takes more than `ticks`, or by default 300.
---@param condition fun(): any
---@param ticks? integer
---@return integer
function sim.stepuntil(condition, ticks) end

---Sets the 4-unit tiles that the rectangle touches, on every side.
---@param kind "land"|"ocean"|"impassable"
---@param x1 number
---@param z1 number
---@param x2 number
---@param z2 number
function sim.terrain(kind, x1, z1, x2, z2) end

---Registers `Prefab` objects on this side, so that `SpawnPrefab` finds them.
---@param ... Prefab
function sim.prefab(...) end

---Sets the delay each way between a server and its clients from now on, as `--lag` does from the start.
---@param ticks integer
function sim.lag(ticks) end

---Sets how long animations of that name last from now on, on every side. An unknown one lasts 0.5 s.
---@param name string
---@param seconds number
function sim.animlength(name, seconds) end

---Holds a control down, and delivers it to `TheInput` at once.
---@param control integer
function sim.press(control) end

---Lets go of a control, and delivers it to `TheInput` at once.
---@param control integer
function sim.release(control) end

---Sets an analog control, from 0 to 1. It is polled, so no control event is delivered.
---@param control integer
---@param value number
function sim.analog(control, value) end

---Presses or releases a raw key, such as `KEY_R`, for a mod's key handlers. It sets no control.
---@param key integer
---@param down boolean
function sim.key(key, down) end

---Presses or releases a raw mouse button, such as `MOUSEBUTTON_LEFT`, for widgets and a mod's handlers. It sets no control.
---@param button integer
---@param down boolean
function sim.button(button, down) end

---Delivers characters to the text box that is being edited. Unlike `sim.type`, it presses no key and does not step.
---@param text string
function sim.text(text) end

---Puts the cursor over a ground point, where it stays whatever the camera does. With nil, no ground is under it.
---@param x? number
---@param z? number
function sim.mouse(x, z) end

---Names the entity under the cursor, or nil for none.
---@param entity? EntityScript
function sim.hover(entity) end

---Says whether the cursor is over the HUD.
---@param over boolean
function sim.overhud(over) end

---Attaches or detaches a gamepad. Its right stick is `CONTROL_INVENTORY_*`.
---@param attached boolean
function sim.controller(attached) end

---Moves the cursor to a widget, clicks, and steps until the server's answer has come. It is an error if a player could not. `control` is `CONTROL_PRIMARY` unless it is `CONTROL_SECONDARY`. Needs `--game`.
---@param widget table
---@param control? integer
function sim.click(widget, control) end

---Moves the cursor to a widget, or to the pixel `x, y` from the bottom left, and leaves it there. Needs `--game`.
---@param target table|number
---@param y? number
function sim.point(target, y) end

---Types text key by key, and steps until the server's answer has come. `\n` is Enter, `\b` Backspace, `\t` Tab and `\27` Escape. Needs `--game`.
---@param text string
function sim.type(text) end

---Opens the chat, types a line or a `/command`, sends it, and steps until the server's answer has come. Needs `--game`.
---@param text string
---@param whisper? boolean
function sim.chat(text, whisper) end

---Runs `fn(player, ...)` on the server at once and returns its results. From a client, tables are copied, networked entities become their counterparts, and `fn` may have no upvalues.
---@param fn fun(player: EntityScript, ...: any): ...
---@param ... any
---@return any ...
function sim.server(fn, ...) end

---As `server`, on that shard's server, which starts if need be. `player` is nil unless it is there.
---@param world "forest"|"cave"
---@param fn fun(player: EntityScript?, ...: any): ...
---@param ... any
---@return any ...
function sim.shard(world, fn, ...) end

---The latest sounds that were played on this side, oldest first: of one entity, or of all. A side keeps 256.
---@param inst? EntityScript
---@return { event: string, name: string?, volume: number, inst: EntityScript?, tick: integer }[]
function sim.sounds(inst) end

---Which pictures an entity shows on this side: `overrides` has the `build` and `symbol` that replace a symbol, and `builds`, `hiddenlayers` and `hiddensymbols` are sets. The keys are names in lower case.
---@param inst EntityScript
---@return table
function sim.symbols(inst) end

---Spawns a prefab on the server at a ground point, by default the origin. A client steps until it has arrived.
---@param prefab string
---@param x? number
---@param z? number
---@return EntityScript
function sim.spawn(prefab, x, z) end

---Puts an item, or `count` new ones of a prefab, in the player's inventory, and gives the last item or its stack. A client steps until it has arrived.
---@param item string|EntityScript
---@param count? integer
---@return EntityScript
function sim.give(item, count) end

---Has the player equip an item, or a new one of a prefab, and gives it. A client steps until it has arrived.
---@param item string|EntityScript
---@return EntityScript
function sim.equip(item) end

---Gives a list that grows by `{ event, data, tick }` whenever the entity gets one of these events on this side.
---@param entity EntityScript
---@param ... string
---@return { event: string, data: any, tick: integer }[]
function sim.record(entity, ...) end

---As `record`, for the server's copy of the entity. On a client, `data` is a copy without its functions.
---@param entity EntityScript
---@param ... string
---@return { event: string, data: any, tick: integer }[]
function sim.recordserver(entity, ...) end

---Replaces the player by a new one of that character, with its starting items, and gives it.
---@param character string
---@return EntityScript
function sim.become(character) end

---Saves an entity, removes it, loads it where it was, and gives the new one. By default that is the player, with all that it carries. Data that a save file cannot hold is an error. A client steps until it has arrived.
---@param entity? EntityScript
---@return EntityScript
function sim.reload(entity) end

---Saves, stops every side, starts them anew and loads the save. The script goes on with its locals and the new globals; entities that it held are no longer valid.
function sim.restart() end

---Sends this side's player to the other shard, and steps until it stands ready. The script goes on there.
function sim.migrate() end

---Lets another player join on a client of its own, by default as the same character, and steps until it stands ready at the start. For `lobbyticks` it has the world but no player. Gives this side's copy, which a client far from there lacks, and its `userid`.
---@param character? string
---@param lobbyticks? integer
---@return EntityScript
---@return string
function sim.join(character, lobbyticks) end

---As `server`, on that player's own side: there `ThePlayer` is that player, and `sim` presses its controls.
---@param player EntityScript|string
---@param fn fun(player: EntityScript, ...: any): ...
---@param ... any
---@return any ...
function sim.as(player, fn, ...) end

---Disconnects a player who joined, and steps until this side has seen it go.
---@param player EntityScript|string
function sim.leave(player) end

---The speech and chat that have reached this side, oldest first, up to the last 1000. `kind` is "speech", "chat", "announcement" or "system".
---@return { kind: string, text: string, entity: EntityScript?, userid: string?, whisper: boolean? }[]
function sim.heard() end

---The engine's half of an entity: `inst.entity`.
---@class Entity
---@field [string] any
---@overload fun(...): Entity
Entity = {}

---Its key in `Ents`. The server and a client have different ones.
---@return integer
function Entity:GetGUID() end

---False once it is removed.
---@return boolean
function Entity:IsValid() end

---Ends the entity and removes its children. `inst:Remove()` calls it.
function Entity:Retire() end

---Adds a tag. Letter case does not count.
---@param tag string|number
function Entity:AddTag(tag) end

---Removes a tag, if it has it.
---@param tag string|number
function Entity:RemoveTag(tag) end

---Whether it has the tag.
---@param tag any
---@return boolean
function Entity:HasTag(tag) end

---Whether it has one of the tags.
---@param ... string
---@return boolean
function Entity:HasAnyTag(...) end

---Whether it has all of the tags.
---@param ... string
---@return boolean
function Entity:HasAllTags(...) end

---Makes its position relative to another entity, with which it is also removed.
---@param parent? Entity
function Entity:SetParent(parent) end

---Its parent's script table.
---@return EntityScript?
function Entity:GetParent() end

---Puts it on a platform, with which it moves and turns from then on.
---@param platform? Entity
function Entity:SetPlatform(platform) end

---Its platform's script table.
---@return EntityScript?
function Entity:GetPlatform() end

---Hides it and its children.
function Entity:Hide() end

---Undoes `Hide`.
function Entity:Show() end

---False if it or an ancestor is hidden.
---@return boolean
function Entity:IsVisible() end

---Marks it as out of the scene, as in an inventory.
---@param inlimbo boolean
function Entity:SetInLimbo(inlimbo) end

---A point of the entity's own frame, in the world's.
---@param x number
---@param y number
---@param z number
---@return number
---@return number
---@return number
function Entity:LocalToWorldSpace(x, y, z) end

---A point of the entity's own frame, in the world's.
---@param x number
---@param y number
---@param z number
---@return number
---@return number
---@return number
function Entity:LocalToWorldSpaceIncParent(x, y, z) end

---A point of the world, in the entity's own frame.
---@param x number
---@param y number
---@param z number
---@return number
---@return number
---@return number
function Entity:WorldToLocalSpace(x, y, z) end

---Names it, for `GetName`.
---@param name? string
function Entity:SetName(name) end

---What `SetName` was given.
---@return string
function Entity:GetName() end

---Records which prefab it is.
---@param prefab string
function Entity:SetPrefabName(prefab) end

---What `SetPrefabName` was given.
---@return string?
function Entity:GetPrefabName() end

---Its GUID, tags and animation, in the game's layout.
---@return string
function Entity:GetDebugString() end

---Ends the part of a prefab's function that both sides run. After it and the post-inits, a client may not `set` a net variable.
function Entity:SetPristine() end

---Pushes its queued dirty events now.
function Entity:FlushLocalDirtyNetVars() end

---Lets a client's physics move the entity. The server's position holds again one round trip after it stops.
---@param enable boolean
function Entity:EnableMovementPrediction(enable) end

---Whether prediction is enabled.
---@return boolean
function Entity:CanPredictMovement() end

---While true, the server's animations do not replace the client's.
---@param predicting boolean
function Entity:SetIsPredictingMovement(predicting) end

---Forgets the predicted moves, and so takes the server's pose and animation.
function Entity:ClearMovementPrediction() end

---Takes the server's pose and animation at once, and gives true.
---@return boolean
function Entity:FlattenMovementPrediction() end

---False while it is far from every player.
---@return boolean
function Entity:IsAwake() end

---With false, it stays awake and every client has it, however far away.
---@param cansleep boolean
function Entity:SetCanSleep(cansleep) end

---Has a widget drawn after its siblings.
function Entity:MoveToFront() end

---Has a widget drawn before its siblings.
function Entity:MoveToBack() end

---With false, the cursor passes through a widget and its children.
---@param clickable boolean
function Entity:SetClickable(clickable) end

---Does nothing in dstlab. Everything counts as on screen.
---@return boolean
function Entity:FrustumCheck(...) end

---Does nothing in dstlab. Everything counts as on screen.
---@return boolean
function Entity:FrustumCheckWithAABB(...) end

---Does nothing in dstlab. Only matters to drawing and picking.
function Entity:CallPrefabConstructionComplete(...) end

---Does nothing in dstlab. Only matters to drawing and picking.
function Entity:SetAABB(...) end

---Does nothing in dstlab. Only matters to drawing and picking.
function Entity:SetSelected(...) end

---Gives the entity its `Transform`, which also becomes `inst.Transform`.
---@return Transform
function Entity:AddTransform() end

---Gives the entity its `AnimState`, which also becomes `inst.AnimState`.
---@return AnimState
function Entity:AddAnimState() end

---Gives the entity its `Physics`, which also becomes `inst.Physics`.
---@return Physics
function Entity:AddPhysics() end

---Gives the entity its `Network`, which also becomes `inst.Network`.
---@return Network
function Entity:AddNetwork() end

---Gives the entity its `Map`, which also becomes `inst.Map`.
---@return Map
function Entity:AddMap() end

---Gives the entity its `Pathfinder`, which also becomes `inst.Pathfinder`.
---@return Pathfinder
function Entity:AddPathfinder() end

---Gives the entity its `Light`, which also becomes `inst.Light`.
---@return Light
function Entity:AddLight() end

---Gives the entity its `LightWatcher`, which also becomes `inst.LightWatcher`.
---@return LightWatcher
function Entity:AddLightWatcher() end

---Gives the entity its `SoundEmitter`, which also becomes `inst.SoundEmitter`.
---@return SoundEmitter
function Entity:AddSoundEmitter() end

---Gives the entity its `ClientSleepable`, which also becomes `inst.ClientSleepable`.
---@return ClientSleepable
function Entity:AddClientSleepable() end

---Gives the entity its `ServerNonSleepable`, which also becomes `inst.ServerNonSleepable`.
---@return ServerNonSleepable
function Entity:AddServerNonSleepable() end

---Gives the entity its `GroundCreep`, which also becomes `inst.GroundCreep`.
---@return GroundCreep
function Entity:AddGroundCreep() end

---Gives the entity its `GroundCreepEntity`, which also becomes `inst.GroundCreepEntity`.
---@return GroundCreepEntity
function Entity:AddGroundCreepEntity() end

---Gives the entity its `RoadManager`, which also becomes `inst.RoadManager`.
---@return RoadManager
function Entity:AddRoadManager() end

---Gives the entity its `DynamicShadow`, which also becomes `inst.DynamicShadow`.
---@return DynamicShadow
function Entity:AddDynamicShadow() end

---Gives the entity its `Follower`, which also becomes `inst.Follower`.
---@return Follower
function Entity:AddFollower() end

---Gives the entity its `Label`, which also becomes `inst.Label`.
---@return Label
function Entity:AddLabel() end

---Gives the entity its `Image`, which also becomes `inst.Image`.
---@return Image
function Entity:AddImage() end

---Gives the entity its `MiniMapEntity`, which also becomes `inst.MiniMapEntity`.
---@return MiniMapEntity
function Entity:AddMiniMapEntity() end

---Gives the entity its `VFXEffect`, which also becomes `inst.VFXEffect`.
---@return VFXEffect
function Entity:AddVFXEffect() end

---Gives the entity its `EnvelopeManager`, which also becomes `inst.EnvelopeManager`.
---@return EnvelopeManager
function Entity:AddEnvelopeManager() end

---Gives the entity its `WaveComponent`, which also becomes `inst.WaveComponent`.
---@return WaveComponent
function Entity:AddWaveComponent() end

---Gives the entity its `PostProcessor`, which also becomes `inst.PostProcessor`.
---@return PostProcessor
function Entity:AddPostProcessor() end

---Gives the entity its `MapLayerManager`, which also becomes `inst.MapLayerManager`.
---@return MapLayerManager
function Entity:AddMapLayerManager() end

---Gives the entity its `UITransform`, which also becomes `inst.UITransform`.
---@return UITransform
function Entity:AddUITransform() end

---Gives the entity its `TextWidget`, which also becomes `inst.TextWidget`.
---@return TextWidget
function Entity:AddTextWidget() end

---Gives the entity its `ImageWidget`, which also becomes `inst.ImageWidget`.
---@return ImageWidget
function Entity:AddImageWidget() end

---Gives the entity its `TextEditWidget`, which also becomes `inst.TextEditWidget`.
---@return TextEditWidget
function Entity:AddTextEditWidget() end

---Gives the entity its `VideoWidget`, which also becomes `inst.VideoWidget`.
---@return VideoWidget
function Entity:AddVideoWidget() end

---Gives the entity its `MiniMap`, which also becomes `inst.MiniMap`.
---@return MiniMap
function Entity:AddMiniMap() end

---Gives the entity its `MapExplorer`, which also becomes `inst.MapExplorer`.
---@return MapExplorer
function Entity:AddMapExplorer() end

---Gives the entity its `GraphicsOptions`, which also becomes `inst.GraphicsOptions`.
---@return GraphicsOptions
function Entity:AddGraphicsOptions() end

---Gives the entity its `AccountManager`, which also becomes `inst.AccountManager`.
---@return AccountManager
function Entity:AddAccountManager() end

---Gives the entity its `TwitchOptions`, which also becomes `inst.TwitchOptions`.
---@return TwitchOptions
function Entity:AddTwitchOptions() end

---Gives the entity its `ShadowManager`, which also becomes `inst.ShadowManager`.
---@return ShadowManager
function Entity:AddShadowManager() end

---Gives the entity its `DebugRender`, which also becomes `inst.DebugRender`.
---@return DebugRender
function Entity:AddDebugRender() end

---Gives the entity its `PhysicsWaker`, which also becomes `inst.PhysicsWaker`.
---@return PhysicsWaker
function Entity:AddPhysicsWaker() end

---Gives the entity its `FontManager`, which also becomes `inst.FontManager`.
---@return FontManager
function Entity:AddFontManager() end

---Gives the entity its `ShardClient`, which also becomes `inst.ShardClient`.
---@return ShardClient
function Entity:AddShardClient() end

---Gives the entity its `ShardNetwork`, which also becomes `inst.ShardNetwork`.
---@return ShardNetwork
function Entity:AddShardNetwork() end

---An entity's position, rotation and scale.
---@class Transform
---@field [string] any
---@overload fun(...): Transform
Transform = {}

---Places the entity, relative to its parent.
---@param x number
---@param y number
---@param z number
function Transform:SetPosition(x, y, z) end

---Moves the entity by that much.
---@param x number
---@param y number
---@param z number
function Transform:OffsetPosition(x, y, z) end

---Its place in the world.
---@return number
---@return number
---@return number
function Transform:GetWorldPosition() end

---Its place relative to its parent.
---@return number
---@return number
---@return number
function Transform:GetLocalPosition() end

---Where a client's movement prediction has it; nothing without prediction.
---@return number?
---@return number?
---@return number?
function Transform:GetPredictionPosition() end

---Turns the entity. Its own +x then points along (cos r, 0, -sin r).
---@param degrees number
function Transform:SetRotation(degrees) end

---Turns the entity. Its own +x then points along (cos r, 0, -sin r).
---@param degrees number
function Transform:LoadRotation(degrees) end

---Degrees, relative to its parent.
---@return number
function Transform:GetRotation() end

---Scales the motor's velocity, and the art by the square. Children keep their places.
---@param x number
---@param y? number
---@param z? number
function Transform:SetScale(x, y, z) end

---What `SetScale` was given.
---@return number
---@return number
---@return number
function Transform:GetScale() end

---Takes another entity's place in the world, rotation and scale.
---@param guid number
function Transform:SetFromProxy(guid) end

---Sets how many directions the art has, which decides `AnimState:GetCurrentFacing`.
function Transform:SetNoFaced() end

---Sets how many directions the art has, which decides `AnimState:GetCurrentFacing`.
function Transform:SetTwoFaced() end

---Sets how many directions the art has, which decides `AnimState:GetCurrentFacing`.
function Transform:SetFourFaced() end

---Sets how many directions the art has, which decides `AnimState:GetCurrentFacing`.
function Transform:SetSixFaced() end

---Sets how many directions the art has, which decides `AnimState:GetCurrentFacing`.
function Transform:SetEightFaced() end

---Does nothing in dstlab. Only changes how motion is drawn.
function Transform:ClearPredictedFacingModel(...) end

---Does nothing in dstlab. Only changes how motion is drawn.
function Transform:ClearTransformationHistory(...) end

---Does nothing in dstlab. Only changes how motion is drawn.
function Transform:SetInterpolateRotation(...) end

---Does nothing in dstlab. Only changes how motion is drawn.
function Transform:SetIsOnPlatform(...) end

---Does nothing in dstlab. Only changes how motion is drawn.
function Transform:SetPredictedEightFaced(...) end

---Does nothing in dstlab. Only changes how motion is drawn.
function Transform:SetPredictedFourFaced(...) end

---Does nothing in dstlab. Only changes how motion is drawn.
function Transform:SetPredictedNoFaced(...) end

---Does nothing in dstlab. Only changes how motion is drawn.
function Transform:SetPredictedSixFaced(...) end

---Does nothing in dstlab. Only changes how motion is drawn.
function Transform:SetPredictedTwoFaced(...) end

---Does nothing in dstlab. Only changes how motion is drawn.
function Transform:UpdateTransform(...) end

---An entity's animation, colours and drawing order.
---@class AnimState
---@field [string] any
---@overload fun(...): AnimState
AnimState = {}

---Starts an animation and drops the queue. `animover` is pushed at each end, also of a loop.
---@param animation string|number
---@param loop? boolean
function AnimState:PlayAnimation(animation, loop) end

---Queues an animation, which loops unless `loop` is false. `animqueueover` is pushed when the last one stops.
---@param animation string|number
---@param loop? boolean
function AnimState:PushAnimation(animation, loop) end

---`SetBank`, then `PlayAnimation`.
---@param bank string|number
---@param animation string|number
---@param loop? boolean
function AnimState:SetBankAndPlayAnimation(bank, animation, loop) end

---Shows one moment of an animation, from 0 to 1, and holds it.
---@param animation string|number
---@param fraction number
function AnimState:SetPercent(animation, fraction) end

---Whether that animation is the one being shown.
---@param animation? string|number
---@return boolean
function AnimState:IsCurrentAnimation(animation) end

---The hash of its name.
---@return integer
function AnimState:GetCurrentAnimationHash() end

---Whether the last animation of the queue has stopped.
---@return boolean
function AnimState:AnimDone() end

---Seconds: from the anim zip, else 0.5.
---@return number
function AnimState:GetCurrentAnimationLength() end

---Seconds since its start.
---@return number
function AnimState:GetCurrentAnimationTime() end

---Its length in frames.
---@return integer
function AnimState:GetCurrentAnimationNumFrames() end

---The frame being shown, from 0.
---@return integer
function AnimState:GetCurrentAnimationFrame() end

---Skips to that many seconds from its start.
---@param seconds number
function AnimState:SetTime(seconds) end

---Skips to that frame.
---@param frame number
function AnimState:SetFrame(frame) end

---Skips ahead by that many seconds.
---@param seconds number
function AnimState:FastForward(seconds) end

---Sets the speed of this and later animations.
---@param speed number
function AnimState:SetDeltaTimeMultiplier(speed) end

---Stops time until `Resume`.
function AnimState:Pause() end

---Undoes `Pause`.
function AnimState:Resume() end

---The bank's hash, the animation and its frame.
---@return integer
---@return string
---@return integer
function AnimState:GetHistoryData() end

---Shows a symbol of another build in its place.
---@param symbol string|number
---@param build? string|number
---@param replacement? string|number
function AnimState:OverrideSymbol(symbol, build, replacement) end

---Shows a symbol of another build in its place.
---@param symbol string|number
---@param build? string|number
---@param replacement? string|number
function AnimState:OverrideSkinSymbol(symbol, build, replacement) end

---Shows a symbol of another build in its place.
---@param symbol string|number
---@param build? string|number
---@param replacement? string|number
function AnimState:OverrideItemSkinSymbol(symbol, build, replacement) end

---The hashes of the build and symbol that replace it, or nothing.
---@param symbol string|number
---@return integer?
---@return integer?
function AnimState:GetSymbolOverride(symbol) end

---Whether `OverrideSymbol` has replaced it.
---@param symbol? string|number
---@return boolean
function AnimState:IsSymbolOverridden(symbol) end

---Undoes `OverrideSymbol`.
---@param symbol string|number
function AnimState:ClearOverrideSymbol(symbol) end

---Undoes every `OverrideSymbol` and `AddOverrideBuild`.
function AnimState:ClearAllOverrideSymbols() end

---Shows every symbol that this build has in place of the entity's own.
---@param name any
function AnimState:AddOverrideBuild(name) end

---Undoes `AddOverrideBuild`.
---@param name any
function AnimState:ClearOverrideBuild(name) end

---Hides a layer.
---@param name any
function AnimState:Hide(name) end

---Undoes `Hide`.
---@param name any
function AnimState:Show(name) end

---Hides a symbol.
---@param name any
function AnimState:HideSymbol(name) end

---Undoes `HideSymbol`.
---@param name any
function AnimState:ShowSymbol(name) end

---Chooses the set of animations.
---@param bank string|number
function AnimState:SetBank(bank) end

---What `SetBank` was given.
---@return string
function AnimState:GetCurrentBankName() end

---The hash of the bank's name.
---@return integer
function AnimState:GetBankHash() end

---Chooses the art.
---@param build string|number
function AnimState:SetBuild(build) end

---What `SetBuild` was given.
---@return string
function AnimState:GetBuild() end

---Chooses a skin, over the art of `build`.
---@param skin? string
---@param build? string|number
function AnimState:SetSkin(skin, build) end

---The skin, or an empty string.
---@return string
function AnimState:GetSkinBuild() end

---Multiplies the colours. At first 1, 1, 1, 1.
---@param r number
---@param g number
---@param b number
---@param a? number
function AnimState:SetMultColour(r, g, b, a) end

---What `SetMultColour` was given.
---@return number
---@return number
---@return number
---@return number
function AnimState:GetMultColour() end

---Adds to the colours. At first 0, 0, 0, 0.
---@param r number
---@param g number
---@param b number
---@param a? number
function AnimState:SetAddColour(r, g, b, a) end

---What `SetAddColour` was given.
---@return number
---@return number
---@return number
---@return number
function AnimState:GetAddColour() end

---Scales the art along its own axes.
---@param x number
---@param y? number
function AnimState:SetScale(x, y) end

---What `SetScale` was given. For tests: the game may lack it.
---@return number
---@return number
function AnimState:GetScale() end

---One of `ANIM_ORIENTATION`: upright, or flat on the ground.
---@param orientation number
function AnimState:SetOrientation(orientation) end

---One of the `LAYER_` constants.
---@param layer number
function AnimState:SetLayer(layer) end

---What `SetLayer` was given.
---@return integer
function AnimState:GetLayer() end

---The drawing order within its layer.
---@param sortOrder number
function AnimState:SetSortOrder(sortOrder) end

---What `SetSortOrder` was given.
---@return integer
function AnimState:GetSortOrder() end

---Which way the camera sees it face: a `FACING_` constant.
---@return integer
function AnimState:GetCurrentFacing() end

---The drawing order among entities at one place.
---@param offset any
function AnimState:SetFinalOffset(offset) end

---The point at that offset in art pixels from the entity, and true. Symbols have no places of their own here.
---@param symbol any
---@param x? number
---@param y? number
---@return number
---@return number
---@return number
---@return boolean
function AnimState:GetSymbolPosition(symbol, x, y) end

---Does nothing in dstlab. Builds are not read, so every symbol counts as there.
---@return boolean
function AnimState:BuildHasSymbol(...) end

---Does nothing in dstlab. Builds are not read.
---@return boolean
function AnimState:CompareSymbolBuilds(...) end

---Does nothing in dstlab. Builds are not read.
---@return boolean
function AnimState:IsSkinBuild(...) end

---Does nothing in dstlab. The art is not measured, so this is a unit square.
---@return number
---@return number
---@return number
---@return number
function AnimState:GetVisualBB(...) end

---Does nothing in dstlab. Symbols have no colours of their own here.
---@return number
---@return number
---@return number
---@return number
function AnimState:GetSymbolMultColour(...) end

---Does nothing in dstlab. Symbols have no colours of their own here.
---@return number
---@return number
---@return number
---@return number
function AnimState:GetSymbolAddColour(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:AnimateWhilePaused(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:AssignItemSkins(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:ClearBloomEffectHandle(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:ClearDefaultEffectHandle(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:ClearSymbolBloom(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:ClearSymbolExchanges(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:MakeFacingDirty(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:OverrideBrightness(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:OverrideHue(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:OverrideMultColour(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:OverrideSaturation(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:OverrideShade(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:SetBloomEffectHandle(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:SetBrightness(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:SetClientSideBuildOverrideFlag(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:SetClientsideBuildOverride(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:SetDefaultEffectHandle(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:SetDepthBias(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:SetDepthTestEnabled(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:SetDepthWriteEnabled(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:SetErosionParallax(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:SetErosionParams(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:SetFloatParams(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:SetForceSinglePass(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:SetHatOffset(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:SetHaunted(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:SetHighlightColour(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:SetHue(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:SetInheritsSortKey(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:SetLightOverride(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:SetManualBB(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:SetMultiSymbolExchange(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:SetOceanBlendParams(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:SetRayTestOnBB(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:SetSaturation(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:SetSortWorldOffset(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:SetSymbolAddColour(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:SetSymbolBloom(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:SetSymbolBrightness(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:SetSymbolExchange(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:SetSymbolHue(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:SetSymbolLightOverride(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:SetSymbolMultColour(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:SetSymbolSaturation(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:SetUILightParams(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:SetWorldSpaceAmbientLightPos(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:UseColourCube(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:UseHeadHatExchange(...) end

---Does nothing in dstlab. Only changes what the game draws.
function AnimState:UsePointFiltering(...) end

---Moves an entity. Two bodies collide if each has the other's group in its mask.
---@class Physics
---@field [string] any
---@overload fun(...): Physics
Physics = {}

---Drives it at this velocity, in its own frame, until told otherwise.
---@param x number
---@param y number
---@param z number
function Physics:SetMotorVel(x, y, z) end

---The motor's velocity, in its own frame.
---@return number
---@return number
---@return number
function Physics:GetMotorVel() end

---The motor's speed.
---@return number
function Physics:GetMotorSpeed() end

---Replaces the motor's velocity until `ClearMotorVelOverride`.
---@param x number
---@param y number
---@param z number
function Physics:SetMotorVelOverride(x, y, z) end

---Gives the motor back its own velocity.
function Physics:ClearMotorVelOverride() end

---Adds a velocity in the world's frame, such as a wind's.
---@param x number
---@param y number
---@param z number
function Physics:SetMotorVelExternal(x, y, z) end

---Throws it, in the world's frame. With an upward or downward part, it falls and rests where it lands.
---@param x number
---@param y number
---@param z number
function Physics:SetVel(x, y, z) end

---Its velocity, in the world's frame.
---@return number
---@return number
---@return number
function Physics:GetVelocity() end

---Stops the motor and ends a throw.
function Physics:Stop() end

---Places the entity. A client that predicts its movement jumps there too.
---@param x number
---@param y number
---@param z number
function Physics:Teleport(x, y, z) end

---Places the entity. A client that predicts its movement jumps there too.
---@param x number
---@param y number
---@param z number
function Physics:TeleportRespectingInterpolation(x, y, z) end

---Teleports it by that much.
---@param x number
---@param y number
---@param z number
function Physics:TeleportOffset(x, y, z) end

---An inactive body neither moves nor collides.
---@param active boolean
function Physics:SetActive(active) end

---What `SetActive` was given.
---@return boolean
function Physics:IsActive() end

---Bodies push each other by their masses. One of 0 is not pushed.
---@param mass number
function Physics:SetMass(mass) end

---What `SetMass` was given.
---@return number
function Physics:GetMass() end

---Sets the shape: upright and round, with a rounded end above and below `height`.
---@param radius number
---@param height? number
function Physics:SetCapsule(radius, height) end

---Sets the shape: upright and round.
---@param radius number
---@param height? number
function Physics:SetCylinder(radius, height) end

---Sets the shape to a ball.
---@param radius number
function Physics:SetSphere(radius) end

---The shape's radius.
---@return number
function Physics:GetRadius() end

---The shape's height.
---@return number
function Physics:GetHeight() end

---Says what it is, as one of `COLLISION`.
---@param group number
function Physics:SetCollisionGroup(group) end

---One of `COLLISION`.
---@return integer
function Physics:GetCollisionGroup() end

---Makes the mask exactly these groups.
---@param ... integer
function Physics:SetCollisionMask(...) end

---The groups in the mask, as bits.
---@return integer
function Physics:GetCollisionMask() end

---Empties the mask.
function Physics:ClearCollisionMask() end

---Adds a group to the mask.
---@param group number
function Physics:CollidesWith(group) end

---Takes a group out of the mask.
---@param group number
function Physics:ClearCollidesWith(group) end

---Replaces the mask on this side, until `ClearLocalCollisionMask`.
---@param ... integer
function Physics:SetLocalCollisionMask(...) end

---Gives it back its own mask.
function Physics:ClearLocalCollisionMask() end

---Sets the shape to upright walls: nine numbers for each triangle.
---@param triangles table
function Physics:SetTriangleMesh(triangles) end

---With false, it passes through others, and callbacks still hear of it.
---@param collides boolean
function Physics:SetCollides(collides) end

---While true, nothing moves it.
---@param pinned boolean
function Physics:SetTempMass0(pinned) end

---Has `fn(inst, other, ...)` called in each tick in which it touches another. For the ground and the shore, `other` is `TheWorld`.
---@param fn? function
function Physics:SetCollisionCallback(fn) end

---Does nothing in dstlab. There is no grid of bodies.
---@return boolean
function Physics:CheckGridOffset(...) end

---Makes it move with another entity, as on a platform.
---@param other? Entity
function Physics:ConstrainTo(other) end

---While true, it moves and collides even if its entity sleeps.
---@param stays boolean
function Physics:SetDontRemoveOnSleep(stays) end

---Does nothing in dstlab. There is no friction, bounce or joint.
function Physics:P2PConstrainTo(...) end

---Does nothing in dstlab. There is no friction, bounce or joint.
function Physics:SetDamping(...) end

---Does nothing in dstlab. There is no friction, bounce or joint.
function Physics:SetFriction(...) end

---Does nothing in dstlab. There is no friction, bounce or joint.
function Physics:SetP2PConstrainPivots(...) end

---Does nothing in dstlab. There is no friction, bounce or joint.
function Physics:SetRestitution(...) end

---Does nothing in dstlab. There is no friction, bounce or joint.
function Physics:SetRigidBodyEnabled(...) end

---Does nothing in dstlab. There is no friction, bounce or joint.
function Physics:TEMPHACK_DisableSleepDeactivation(...) end

---Makes an entity that the server spawns from a prefab appear on clients.
---@class Network
---@field [string] any
---@overload fun(...): Network
Network = {}

---A number that is the same on every side; -1 for a client's own entity.
---@return integer
function Network:GetNetworkID() end

---Sends the entity only to the user whose player is `target`; with nil, to everyone.
---@param target? table
function Network:SetClassifiedTarget(target) end

---The id of the user whose player it is, or an empty string.
---@return string
function Network:GetUserID() end

---That user's name.
---@return string
function Network:GetClientName() end

---The same grey for everyone.
---@return number[]
function Network:GetPlayerColour() end

---True for every user's player.
---@return boolean
function Network:IsServerAdmin() end

---What `SetPlayerAge` was given on this side.
---@return number
function Network:GetPlayerAge() end

---Records the player's age in days.
---@param days number
function Network:SetPlayerAge(days) end

---The `USERFLAGS` that were added on this side.
---@return integer
function Network:GetUserFlags() end

---Sets one of `USERFLAGS`.
---@param flag number
function Network:AddUserFlag(flag) end

---Clears one of `USERFLAGS`.
---@param flag number
function Network:RemoveUserFlag(flag) end

---Does nothing in dstlab. There are no accounts.
---@return boolean
function Network:IsBorrowed(...) end

---Does nothing in dstlab. Only the lobby shows it.
function Network:SetConsecutiveMatch(...) end

---Does nothing in dstlab. Only the lobby shows it.
function Network:SetPlayerEquip(...) end

---Does nothing in dstlab. Only the lobby shows it.
function Network:SetPlayerSkillSelection(...) end

---Does nothing in dstlab. Only the lobby shows it.
function Network:SetPlayerSkin(...) end

---The tiles of `TheWorld.Map`: 512 by 512, in square areas.
---@class Map
---@field [string] any
---@overload fun(...): Map
Map = {}

---Its width and height in tiles.
---@return integer
---@return integer
function Map:GetSize() end

---Its width and height in tiles.
---@return integer
---@return integer
function Map:GetWorldSize() end

---A tile's `WORLD_TILES` number; `INVALID` off the map.
---@param column number
---@param row number
---@return integer
function Map:GetTile(column, row) end

---Changes a tile. A server's change reaches its clients.
---@param column number
---@param row number
---@param tile number
function Map:SetTile(column, row, tile) end

---The number of the tile at a point.
---@param x number
---@param y number
---@param z number
---@return integer
function Map:GetTileAtPoint(x, y, z) end

---The column and row of the tile at a point.
---@param x number
---@param y number
---@param z number
---@return integer
---@return integer
function Map:GetTileCoordsAtPoint(x, y, z) end

---The column and row of the tile at a point.
---@param x number
---@param y number
---@param z number
---@return integer
---@return integer
function Map:GetTileXYAtPoint(x, y, z) end

---The centre of the tile at a point or, given two numbers, of the tile at that column and row. Off the map, nothing.
---@param x number
---@param y number
---@param z? number
---@return number
---@return number
---@return number
function Map:GetTileCenterPoint(x, y, z) end

---Whether the tile there is land. Shores do not overhang here.
---@param x number
---@param y number
---@param z number
---@return boolean
function Map:IsVisualGroundAtPoint(x, y, z) end

---Whether the tile there is neither land nor ocean.
---@param x number
---@param y number
---@param z number
---@return boolean
function Map:IsNotValidGroundAtPoint(x, y, z) end

---The entities on the tile at a point.
---@param x number
---@param y number
---@param z number
---@return EntityScript[]
function Map:GetEntitiesOnTileAtPoint(x, y, z) end

---The share of ocean, 0 to 1, among the tiles of the square that reaches `radius` from the point.
---@param x number
---@param y number
---@param z number
---@param radius number
---@return number
function Map:CalcPercentOceanTilesAtPoint(x, y, z, radius) end

---The index in `TheWorld.topology.nodes` of the area at a point, or 0.
---@param x number
---@param y number
---@param z number
---@return integer
function Map:GetNodeIdAtPoint(x, y, z) end

---The same for a tile.
---@param column number
---@param row number
---@return integer
function Map:GetTileNodeId(column, row) end

---Gives a tile to a node, on this side.
---@param column number
---@param row number
---@param node number
function Map:SetTileNodeId(column, row, node) end

---Gives a node the land tiles in its polygon that have none, and says how many those were.
---@param node number
---@param x number
---@param z number
---@param polygon number[][]
---@return integer
function Map:RepopulateNodeIdTileMap(node, x, z, polygon) end

---The lists of x and of z of `count` random points in a node's polygon.
---@param x number
---@param z number
---@param polygon number[][]
---@param count? number
---@return number[]
---@return number[]
function Map:GetRandomPointsForSite(x, z, polygon, count) end

---The tiles that were changed, as text.
---@return string
function Map:GetStringEncode() end

---Sets the tiles in what `GetStringEncode` gave.
---@param text? string
function Map:SetFromString(text) end

---The tiles that were given to a node, as text.
---@return string
function Map:GetNodeIdTileMapStringEncode() end

---Takes what `GetNodeIdTileMapStringEncode` gave.
---@param text? string
function Map:SetNodeIdTileMapFromString(text) end

---Does nothing in dstlab. Nothing is explored.
---@return number
function Map:CalcTotalSeeableTiles(...) end

---Does nothing in dstlab. Only tiles and nodes are saved.
---@return string
function Map:GetDataStringEncode(...) end

---Does nothing in dstlab. Only tiles and nodes are saved.
---@return string
function Map:GetNavStringEncode(...) end

---Does nothing in dstlab. Only tiles and nodes are loaded, into a map of one size.
function Map:DoDynamicTileConversion(...) end

---Does nothing in dstlab. Only tiles and nodes are loaded, into a map of one size.
function Map:Finalize(...) end

---Does nothing in dstlab. Only tiles and nodes are loaded, into a map of one size.
function Map:Replace(...) end

---Does nothing in dstlab. Only tiles and nodes are loaded, into a map of one size.
function Map:ResetVisited(...) end

---Does nothing in dstlab. Only tiles and nodes are loaded, into a map of one size.
function Map:RetrofitNavGrid(...) end

---Does nothing in dstlab. Only tiles and nodes are loaded, into a map of one size.
function Map:SetFromStringLegacy(...) end

---Does nothing in dstlab. Only tiles and nodes are loaded, into a map of one size.
function Map:SetImpassableType(...) end

---Does nothing in dstlab. Only tiles and nodes are loaded, into a map of one size.
function Map:SetMapDataFromString(...) end

---Does nothing in dstlab. Only tiles and nodes are loaded, into a map of one size.
function Map:SetNavFromString(...) end

---Does nothing in dstlab. Only tiles and nodes are loaded, into a map of one size.
function Map:SetNavSize(...) end

---Does nothing in dstlab. Only tiles and nodes are loaded, into a map of one size.
function Map:SetSize(...) end

---Does nothing in dstlab. The shore and the void have the walls of a forest, at the edges of their tiles.
function Map:AddTileCollisionSet(...) end

---Does nothing in dstlab. The shore and the void have the walls of a forest, at the edges of their tiles.
function Map:SetPhysicsWallDistance(...) end

---Does nothing in dstlab. Only changes what is drawn.
function Map:AddFalloffTexture(...) end

---Does nothing in dstlab. Only changes what is drawn.
function Map:AddRenderLayer(...) end

---Does nothing in dstlab. Only changes what is drawn.
function Map:AlwaysDrawWaves(...) end

---Does nothing in dstlab. Only changes what is drawn.
function Map:DoOceanRender(...) end

---Does nothing in dstlab. Only changes what is drawn.
function Map:RebuildLayer(...) end

---Does nothing in dstlab. Only changes what is drawn.
function Map:SetClearColor(...) end

---Does nothing in dstlab. Only changes what is drawn.
function Map:SetMinimapOceanEdgeColor0(...) end

---Does nothing in dstlab. Only changes what is drawn.
function Map:SetMinimapOceanEdgeColor1(...) end

---Does nothing in dstlab. Only changes what is drawn.
function Map:SetMinimapOceanEdgeFadeParams(...) end

---Does nothing in dstlab. Only changes what is drawn.
function Map:SetMinimapOceanEdgeNoiseParams(...) end

---Does nothing in dstlab. Only changes what is drawn.
function Map:SetMinimapOceanEdgeParams0(...) end

---Does nothing in dstlab. Only changes what is drawn.
function Map:SetMinimapOceanEdgeParams1(...) end

---Does nothing in dstlab. Only changes what is drawn.
function Map:SetMinimapOceanEdgeShadowColor(...) end

---Does nothing in dstlab. Only changes what is drawn.
function Map:SetMinimapOceanEdgeShadowParams(...) end

---Does nothing in dstlab. Only changes what is drawn.
function Map:SetMinimapOceanMaskBlurParameters(...) end

---Does nothing in dstlab. Only changes what is drawn.
function Map:SetMinimapOceanTextureBlurParameters(...) end

---Does nothing in dstlab. Only changes what is drawn.
function Map:SetOceanEnabled(...) end

---Does nothing in dstlab. Only changes what is drawn.
function Map:SetOceanNoiseParameters0(...) end

---Does nothing in dstlab. Only changes what is drawn.
function Map:SetOceanNoiseParameters1(...) end

---Does nothing in dstlab. Only changes what is drawn.
function Map:SetOceanNoiseParameters2(...) end

---Does nothing in dstlab. Only changes what is drawn.
function Map:SetOceanTextureBlendAmount(...) end

---Does nothing in dstlab. Only changes what is drawn.
function Map:SetOceanTextureBlurParameters(...) end

---Does nothing in dstlab. Only changes what is drawn.
function Map:SetOverlayColor0(...) end

---Does nothing in dstlab. Only changes what is drawn.
function Map:SetOverlayColor1(...) end

---Does nothing in dstlab. Only changes what is drawn.
function Map:SetOverlayColor2(...) end

---Does nothing in dstlab. Only changes what is drawn.
function Map:SetOverlayLerp(...) end

---Does nothing in dstlab. Only changes what is drawn.
function Map:SetOverlayTexture(...) end

---Does nothing in dstlab. Only changes what is drawn.
function Map:SetTransparentOcean(...) end

---Does nothing in dstlab. Only changes what is drawn.
function Map:SetUndergroundFadeHeight(...) end

---Does nothing in dstlab. Only changes what is drawn.
function Map:SetUndergroundRenderLayer(...) end

---Does nothing in dstlab. Only changes what is drawn.
function Map:SetWaterfallFadeParameters(...) end

---Does nothing in dstlab. Only changes what is drawn.
function Map:SetWaterfallNoiseParameters0(...) end

---Does nothing in dstlab. Only changes what is drawn.
function Map:SetWaterfallNoiseParameters1(...) end

---Finds a way round walls, water and the void.
---@class Pathfinder
---@field [string] any
---@overload fun(...): Pathfinder
Pathfinder = {}

---Whether the line crosses only land without walls, or what `allowocean`, `ignoreLand` and `ignorewalls` permit.
---@param x number
---@param y number
---@param z number
---@param x2 number
---@param y2 number
---@param z2 number
---@param capabilities? any
---@return boolean
function Pathfinder:IsClear(x, y, z, x2, y2, z2, capabilities) end

---Looks for a way at once, and gives a handle.
---@param x number
---@param y number
---@param z number
---@param x2 number
---@param y2 number
---@param z2 number
---@param capabilities? any
---@return userdata
function Pathfinder:SubmitSearch(x, y, z, x2, y2, z2, capabilities) end

---1 if a way was found, else 2.
---@param handle any
---@return integer
function Pathfinder:GetSearchStatus(handle) end

---A table whose `steps` are the way's corners and its two ends, each with `x`, `y` and `z`.
---@param handle any
---@return table?
function Pathfinder:GetSearchResult(handle) end

---Ends a search. One that is left goes with its handle.
---@param handle any
function Pathfinder:KillSearch(handle) end

---The column and row of the square of one unit that holds the point.
---@param x number
---@param y number
---@param z number
---@return integer
---@return integer
function Pathfinder:GetPathTileIndexFromPoint(x, y, z) end

---Closes the square of one unit that holds the point.
---@param x number
---@param y number
---@param z number
function Pathfinder:AddWall(x, y, z) end

---Undoes one `AddWall`.
---@param x number
---@param y number
---@param z number
function Pathfinder:RemoveWall(x, y, z) end

---Whether the square that holds the point is closed.
---@param x number
---@param y number
---@param z number
---@return boolean
function Pathfinder:HasWall(x, y, z) end

---Does nothing in dstlab. No way leads over a platform.
function Pathfinder:AddStaticHoppablePlatform(...) end

---Does nothing in dstlab. No way leads over a platform.
function Pathfinder:RemoveStaticHoppablePlatform(...) end

---Does nothing in dstlab. No way leads over a platform.
---@return boolean
function Pathfinder:HasStaticHoppablePlatform(...) end

---An entity's light. A server's settings reach its clients.
---@class Light
---@field [string] any
---@overload fun(...): Light
Light = {}

---Turns it on or off. At first it is on.
---@param enable boolean
function Light:Enable(enable) end

---What `Enable` was given.
---@return boolean
function Light:IsEnabled() end

---How far it shines at its full intensity.
---@param radius number
function Light:SetRadius(radius) end

---What `SetRadius` was given.
---@return number
function Light:GetRadius() end

---From 0 to 1.
---@param intensity number
function Light:SetIntensity(intensity) end

---What `SetIntensity` was given.
---@return number
function Light:GetIntensity() end

---How soon it fades beyond the radius, from 0 to 1.
---@param falloff number
function Light:SetFalloff(falloff) end

---What `SetFalloff` was given.
---@return number
function Light:GetFalloff() end

---From 0 to 1 each. A darker colour gives less light.
---@param r number
---@param g number
---@param b number
function Light:SetColour(r, g, b) end

---What `SetColour` was given.
---@return number
---@return number
---@return number
function Light:GetColour() end

---Where it has faded to nothing.
---@return number
function Light:GetCalculatedRadius() end

---While true, a client takes only `Enable` from the server.
---@param enable boolean
function Light:EnableClientModulation(enable) end

---Whether `RemoveFromScene` turns it off, as at first.
---@param enable boolean
function Light:SetDisableOnSceneRemoval(enable) end

---What `SetDisableOnSceneRemoval` was given.
---@return boolean
function Light:GetDisableOnSceneRemoval() end

---Looks at the light in each tick, and pushes `enterdark` and `enterlight`.
---@class LightWatcher
---@field [string] any
---@overload fun(...): LightWatcher
LightWatcher = {}

---What it found in the last tick.
---@return boolean
function LightWatcher:IsInLight() end

---The light at its place, from 0 to 1.
---@return number
function LightWatcher:GetLightValue() end

---The heading of the brightest light that reaches it, in degrees.
---@return number?
function LightWatcher:GetLightAngle() end

---Seconds since it came there; 0 if it is not there.
---@return number
function LightWatcher:GetTimeInLight() end

---Seconds since it came there; 0 if it is not there.
---@return number
function LightWatcher:GetTimeInDark() end

---The value from which it enters the light. At first 0.1.
---@param value number
function LightWatcher:SetLightThresh(value) end

---The value at which it enters the dark. At first 0.05.
---@param value number
function LightWatcher:SetDarkThresh(value) end

---With false, it stops looking.
---@param enable boolean
function LightWatcher:EnableUpdate(enable) end

---Does nothing in dstlab. `GetLightValue` always adds up every light.
function LightWatcher:SetMinLightThresh(...) end

---An entity's sounds. Nothing is heard, but a server's reach its clients, and `sim.sounds` lists them.
---@class SoundEmitter
---@field [string] any
---@overload fun(...): SoundEmitter
SoundEmitter = {}

---Starts a sound. With a name, it plays until it is killed.
---@param event any
---@param name? any
---@param volume? any
---@param ispredicted? boolean
function SoundEmitter:PlaySound(event, name, volume, ispredicted) end

---Starts a sound. The parameters are not kept.
---@param event any
---@param params any
---@param volume? any
---@param ispredicted? boolean
function SoundEmitter:PlaySoundWithParams(event, params, volume, ispredicted) end

---Whether the sound of that name is playing.
---@param name string
---@return boolean
function SoundEmitter:PlayingSound(name) end

---Stops the sound of that name.
---@param name string
function SoundEmitter:KillSound(name) end

---Stops all its sounds.
function SoundEmitter:KillAllSounds() end

---Its entity's script table.
---@return EntityScript?
function SoundEmitter:GetEntity() end

---Does nothing in dstlab. Nothing is heard.
function SoundEmitter:OverrideVolumeMultiplier(...) end

---Does nothing in dstlab. Nothing is heard.
function SoundEmitter:SetMute(...) end

---Does nothing in dstlab. Nothing is heard.
function SoundEmitter:SetParameter(...) end

---Does nothing in dstlab. Nothing is heard.
function SoundEmitter:SetVolume(...) end

---Lets an entity sleep on a client, where others never do.
---@class ClientSleepable
---@field [string] any
---@overload fun(...): ClientSleepable
ClientSleepable = {}

---Keeps an entity awake on the server.
---@class ServerNonSleepable
---@field [string] any
---@overload fun(...): ServerNonSleepable
ServerNonSleepable = {}

---Spider webbing on the ground, of which there is none.
---@class GroundCreep
---@field [string] any
---@overload fun(...): GroundCreep
GroundCreep = {}

---Does nothing in dstlab. There is no creep.
---@return boolean
function GroundCreep:OnCreep(...) end

---Does nothing in dstlab. There is no creep.
---@return table
function GroundCreep:GetTriggeredCreepSpawners(...) end

---Does nothing in dstlab. There is no creep.
---@return string
function GroundCreep:GetAsString(...) end

---Does nothing in dstlab. There is no creep.
function GroundCreep:AddRenderLayer(...) end

---Does nothing in dstlab. There is no creep.
function GroundCreep:FastForward(...) end

---Does nothing in dstlab. There is no creep.
function GroundCreep:SetFromString(...) end

---A source of creep.
---@class GroundCreepEntity
---@field [string] any
---@overload fun(...): GroundCreepEntity
GroundCreepEntity = {}

---Does nothing in dstlab. There is no creep.
function GroundCreepEntity:SetRadius(...) end

---Roads, of which there are none.
---@class RoadManager
---@field [string] any
---@overload fun(...): RoadManager
RoadManager = {}

---Does nothing in dstlab. There are no roads.
---@return boolean
function RoadManager:IsOnRoad(...) end

---Does nothing in dstlab. There are no roads.
function RoadManager:AddControlPoint(...) end

---Does nothing in dstlab. There are no roads.
function RoadManager:AddSmoothedControlPoint(...) end

---Does nothing in dstlab. There are no roads.
function RoadManager:BeginRoad(...) end

---Does nothing in dstlab. There are no roads.
function RoadManager:GenerateQuadTree(...) end

---Does nothing in dstlab. There are no roads.
function RoadManager:GenerateVB(...) end

---Does nothing in dstlab. There are no roads.
function RoadManager:SetStripEffect(...) end

---Does nothing in dstlab. There are no roads.
function RoadManager:SetStripTextures(...) end

---Does nothing in dstlab. There are no roads.
function RoadManager:SetStripUVAnimStep(...) end

---Does nothing in dstlab. There are no roads.
function RoadManager:SetStripWrapMode(...) end

---An entity's shadow.
---@class DynamicShadow
---@field [string] any
---@overload fun(...): DynamicShadow
DynamicShadow = {}

---Does nothing in dstlab. Nothing is drawn.
function DynamicShadow:Enable(...) end

---Does nothing in dstlab. Nothing is drawn.
function DynamicShadow:SetSize(...) end

---Pins an entity to a symbol of another's art.
---@class Follower
---@field [string] any
---@overload fun(...): Follower
Follower = {}

---Does nothing in dstlab. Symbols have no places here, so it stays where its parent puts it.
function Follower:FollowSymbol(...) end

---Does nothing in dstlab. Symbols have no places here, so it stays where its parent puts it.
function Follower:SetOffset(...) end

---Does nothing in dstlab. Symbols have no places here, so it stays where its parent puts it.
function Follower:StopFollowing(...) end

---Text in the world.
---@class Label
---@field [string] any
---@overload fun(...): Label
Label = {}

---Does nothing in dstlab. Nothing is drawn.
function Label:Enable(...) end

---Does nothing in dstlab. Nothing is drawn.
function Label:SetColour(...) end

---Does nothing in dstlab. Nothing is drawn.
function Label:SetFont(...) end

---Does nothing in dstlab. Nothing is drawn.
function Label:SetFontSize(...) end

---Does nothing in dstlab. Nothing is drawn.
function Label:SetText(...) end

---Does nothing in dstlab. Nothing is drawn.
function Label:SetUIOffset(...) end

---Does nothing in dstlab. Nothing is drawn.
function Label:SetWorldOffset(...) end

---A picture in the world.
---@class Image
---@field [string] any
---@overload fun(...): Image
Image = {}

---Does nothing in dstlab. Nothing is drawn.
function Image:Enable(...) end

---Does nothing in dstlab. Nothing is drawn.
function Image:SetSize(...) end

---Does nothing in dstlab. Nothing is drawn.
function Image:SetTexture(...) end

---Does nothing in dstlab. Nothing is drawn.
function Image:SetTint(...) end

---Does nothing in dstlab. Nothing is drawn.
function Image:SetUIOffset(...) end

---Does nothing in dstlab. Nothing is drawn.
function Image:SetWorldOffset(...) end

---An entity's icon on the map.
---@class MiniMapEntity
---@field [string] any
---@overload fun(...): MiniMapEntity
MiniMapEntity = {}

---Does nothing in dstlab. Nothing is drawn.
---@return boolean
function MiniMapEntity:EntityHasRestriction(...) end

---Does nothing in dstlab. Nothing is drawn.
function MiniMapEntity:CopyIcon(...) end

---Does nothing in dstlab. Nothing is drawn.
function MiniMapEntity:SetCanUseCache(...) end

---Does nothing in dstlab. Nothing is drawn.
function MiniMapEntity:SetDrawOverFogOfWar(...) end

---Does nothing in dstlab. Nothing is drawn.
function MiniMapEntity:SetEnabled(...) end

---Does nothing in dstlab. Nothing is drawn.
function MiniMapEntity:SetIcon(...) end

---Does nothing in dstlab. Nothing is drawn.
function MiniMapEntity:SetIsFogRevealer(...) end

---Does nothing in dstlab. Nothing is drawn.
function MiniMapEntity:SetIsProxy(...) end

---Does nothing in dstlab. Nothing is drawn.
function MiniMapEntity:SetPriority(...) end

---Does nothing in dstlab. Nothing is drawn.
function MiniMapEntity:SetRestriction(...) end

---Particles.
---@class VFXEffect
---@field [string] any
---@overload fun(...): VFXEffect
VFXEffect = {}

---Does nothing in dstlab. Nothing is drawn.
---@return number
function VFXEffect:GetNumLiveParticles(...) end

---Does nothing in dstlab. Nothing is drawn.
function VFXEffect:AddParticle(...) end

---Does nothing in dstlab. Nothing is drawn.
function VFXEffect:AddParticleUV(...) end

---Does nothing in dstlab. Nothing is drawn.
function VFXEffect:AddRotatingParticle(...) end

---Does nothing in dstlab. Nothing is drawn.
function VFXEffect:AddRotatingParticleUV(...) end

---Does nothing in dstlab. Nothing is drawn.
function VFXEffect:ClearAllParticles(...) end

---Does nothing in dstlab. Nothing is drawn.
function VFXEffect:EnableBloomPass(...) end

---Does nothing in dstlab. Nothing is drawn.
function VFXEffect:EnableDepthTest(...) end

---Does nothing in dstlab. Nothing is drawn.
function VFXEffect:EnableDepthWrite(...) end

---Does nothing in dstlab. Nothing is drawn.
function VFXEffect:FastForward(...) end

---Does nothing in dstlab. Nothing is drawn.
function VFXEffect:InitEmitters(...) end

---Does nothing in dstlab. Nothing is drawn.
function VFXEffect:SetAcceleration(...) end

---Does nothing in dstlab. Nothing is drawn.
function VFXEffect:SetAngularDragCoefficient(...) end

---Does nothing in dstlab. Nothing is drawn.
function VFXEffect:SetBlendMode(...) end

---Does nothing in dstlab. Nothing is drawn.
function VFXEffect:SetColourEnvelope(...) end

---Does nothing in dstlab. Nothing is drawn.
function VFXEffect:SetDragCoefficient(...) end

---Does nothing in dstlab. Nothing is drawn.
function VFXEffect:SetFollowEmitter(...) end

---Does nothing in dstlab. Nothing is drawn.
function VFXEffect:SetGroundPhysics(...) end

---Does nothing in dstlab. Nothing is drawn.
function VFXEffect:SetIsTrailEmitter(...) end

---Does nothing in dstlab. Nothing is drawn.
function VFXEffect:SetKillOnEntityDeath(...) end

---Does nothing in dstlab. Nothing is drawn.
function VFXEffect:SetLayer(...) end

---Does nothing in dstlab. Nothing is drawn.
function VFXEffect:SetMaxLifetime(...) end

---Does nothing in dstlab. Nothing is drawn.
function VFXEffect:SetMaxNumParticles(...) end

---Does nothing in dstlab. Nothing is drawn.
function VFXEffect:SetRadius(...) end

---Does nothing in dstlab. Nothing is drawn.
function VFXEffect:SetRenderResources(...) end

---Does nothing in dstlab. Nothing is drawn.
function VFXEffect:SetRotateOnVelocity(...) end

---Does nothing in dstlab. Nothing is drawn.
function VFXEffect:SetRotationStatus(...) end

---Does nothing in dstlab. Nothing is drawn.
function VFXEffect:SetScaleEnvelope(...) end

---Does nothing in dstlab. Nothing is drawn.
function VFXEffect:SetSortOffset(...) end

---Does nothing in dstlab. Nothing is drawn.
function VFXEffect:SetSortOrder(...) end

---Does nothing in dstlab. Nothing is drawn.
function VFXEffect:SetSpawnVectors(...) end

---Does nothing in dstlab. Nothing is drawn.
function VFXEffect:SetUVFrameSize(...) end

---Does nothing in dstlab. Nothing is drawn.
function VFXEffect:SetWorldSpaceEmitter(...) end

---The curves of particles.
---@class EnvelopeManager
---@field [string] any
---@overload fun(...): EnvelopeManager
EnvelopeManager = {}

---Does nothing in dstlab. Nothing is drawn.
function EnvelopeManager:AddColourEnvelope(...) end

---Does nothing in dstlab. Nothing is drawn.
function EnvelopeManager:AddFloatEnvelope(...) end

---Does nothing in dstlab. Nothing is drawn.
function EnvelopeManager:AddVector2Envelope(...) end

---The waves round the map.
---@class WaveComponent
---@field [string] any
---@overload fun(...): WaveComponent
WaveComponent = {}

---Does nothing in dstlab. Nothing is drawn.
function WaveComponent:Init(...) end

---Does nothing in dstlab. Nothing is drawn.
function WaveComponent:SetRegionNumWaves(...) end

---Does nothing in dstlab. Nothing is drawn.
function WaveComponent:SetRegionSize(...) end

---Does nothing in dstlab. Nothing is drawn.
function WaveComponent:SetWaveEffect(...) end

---Does nothing in dstlab. Nothing is drawn.
function WaveComponent:SetWaveMotion(...) end

---Does nothing in dstlab. Nothing is drawn.
function WaveComponent:SetWaveParams(...) end

---Does nothing in dstlab. Nothing is drawn.
function WaveComponent:SetWaveSize(...) end

---Does nothing in dstlab. Nothing is drawn.
function WaveComponent:SetWaveTexture(...) end

---Effects on the whole screen.
---@class PostProcessor
---@field [string] any
---@overload fun(...): PostProcessor
PostProcessor = {}

---A new number that stands for it.
---@return integer
function PostProcessor:AddPostProcessEffect() end

---A new number that stands for it.
---@return integer
function PostProcessor:AddSamplerEffect() end

---A new number that stands for it.
---@return integer
function PostProcessor:AddTextureSampler() end

---A new number that stands for it.
---@return integer
function PostProcessor:AddUniformVariable() end

---Does nothing in dstlab. Nothing is drawn.
---@return boolean
function PostProcessor:EnablePostProcessEffect(...) end

---Does nothing in dstlab. Nothing is drawn.
---@return boolean
function PostProcessor:SetPostProcessEffectAfter(...) end

---Does nothing in dstlab. Nothing is drawn.
---@return boolean
function PostProcessor:SetPostProcessEffectBefore(...) end

---Does nothing in dstlab. Nothing is drawn.
function PostProcessor:AddSampler(...) end

---Does nothing in dstlab. Nothing is drawn.
function PostProcessor:SetBasePostProcessEffect(...) end

---Does nothing in dstlab. Nothing is drawn.
function PostProcessor:SetBloomSamplerParams(...) end

---Does nothing in dstlab. Nothing is drawn.
function PostProcessor:SetColourCubeSamplerEffect(...) end

---Does nothing in dstlab. Nothing is drawn.
function PostProcessor:SetEffectUniformVariables(...) end

---Does nothing in dstlab. Nothing is drawn.
function PostProcessor:SetSamplerEffectFilter(...) end

---Does nothing in dstlab. Nothing is drawn.
function PostProcessor:SetSamplerEffectState(...) end

---Does nothing in dstlab. Nothing is drawn.
function PostProcessor:SetTextureSampler(...) end

---Does nothing in dstlab. Nothing is drawn.
function PostProcessor:SetTextureSamplerFilter(...) end

---Does nothing in dstlab. Nothing is drawn.
function PostProcessor:SetTextureSamplerState(...) end

---Does nothing in dstlab. Nothing is drawn.
function PostProcessor:SetUniformVariable(...) end

---The textures of tiles.
---@class MapLayerManager
---@field [string] any
---@overload fun(...): MapLayerManager
MapLayerManager = {}

---A new number that stands for it.
---@return integer
function MapLayerManager:CreateRenderLayer() end

---Does nothing in dstlab. Nothing is drawn.
function MapLayerManager:ReleaseRenderLayer(...) end

---Does nothing in dstlab. Nothing is drawn.
function MapLayerManager:SetMinimapColor(...) end

---Does nothing in dstlab. Nothing is drawn.
function MapLayerManager:SetPrimaryColor(...) end

---Does nothing in dstlab. Nothing is drawn.
function MapLayerManager:SetSampleStyle(...) end

---Does nothing in dstlab. Nothing is drawn.
function MapLayerManager:SetSecondaryColor(...) end

---Does nothing in dstlab. Nothing is drawn.
function MapLayerManager:SetSecondaryColorDusk(...) end

---A widget's place on the screen.
---@class UITransform
---@field [string] any
---@overload fun(...): UITransform
UITransform = {}

---Places it, relative to its parent or its anchors.
---@param x number
---@param y number
---@param z? number
function UITransform:SetPosition(x, y, z) end

---Scales it and its children.
---@param x number
---@param y? number
---@param z? number
function UITransform:SetScale(x, y, z) end

---Turns it and its children clockwise.
---@param degrees? number
function UITransform:SetRotation(degrees) end

---Counts its x from the screen's left, middle or right.
---@param anchor? number
function UITransform:SetHAnchor(anchor) end

---Counts its y from the screen's top, middle or bottom.
---@param anchor? number
function UITransform:SetVAnchor(anchor) end

---How it grows with the screen: a `SCALEMODE_` constant.
---@param mode? number
function UITransform:SetScaleMode(mode) end

---Bounds the growth of `SCALEMODE_PROPORTIONAL`.
---@param scale? number
function UITransform:SetMaxPropUpscale(scale) end

---Which side of its animation is drawn.
---@param facing? number
function UITransform:SetFacing(facing) end

---Cuts it and its children to a rectangle of its own frame, for the cursor too.
---@param left number
---@param bottom number
---@param width number
---@param height number
function UITransform:SetScissor(left, bottom, width, height) end

---What `SetPosition` was given.
---@return number
---@return number
---@return number
function UITransform:GetLocalPosition() end

---Its pixel, from the bottom left.
---@return number
---@return number
---@return number
function UITransform:GetWorldPosition() end

---With that of its scale mode.
---@return number
---@return number
---@return number
function UITransform:GetScale() end

---With its ancestors' scales.
---@return number
---@return number
---@return number
function UITransform:GetWorldScale() end

---What `SetRotation` was given.
---@return number
function UITransform:GetRotation() end

---Does nothing in dstlab. A widget's place is always up to date.
function UITransform:UpdateTransform(...) end

---A widget's text.
---@class TextWidget
---@field [string] any
---@overload fun(...): TextWidget
TextWidget = {}

---Sets the text.
---@param text any
function TextWidget:SetString(text) end

---The text as it is shown.
---@return string
function TextWidget:GetString() end

---Names the font.
---@param font? string
function TextWidget:SetFont(font) end

---Sets the font's size.
---@param size number
function TextWidget:SetSize(size) end

---Multiplies the characters' widths.
---@param squeeze? number
function TextWidget:SetHorizontalSqueeze(squeeze) end

---Colours the text.
---@param r? number
---@param g? number
---@param b? number
---@param a? number
function TextWidget:SetColour(r, g, b, a) end

---Gives the text a box round the widget's position.
---@param width number
---@param height number
function TextWidget:SetRegionSize(width, height) end

---Undoes `SetRegionSize`.
function TextWidget:ResetRegionSize() end

---An estimate from the number of characters and lines, unless it was set.
---@return number
---@return number
function TextWidget:GetRegionSize() end

---Where the text is in its region: left, middle or right.
---@param anchor? number
function TextWidget:SetHAnchor(anchor) end

---Where the text is in its region: top, middle or bottom.
---@param anchor? number
function TextWidget:SetVAnchor(anchor) end

---Has lines break at the region's edge.
---@param wrap boolean
function TextWidget:EnableWordWrap(wrap) end

---Shows or hides the caret.
---@param show boolean
function TextWidget:ShowEditCursor(show) end

---Colours the caret.
---@param r? number
---@param g? number
---@param b? number
---@param a? number
function TextWidget:SetEditCursorColour(r, g, b, a) end

---Does nothing in dstlab. There are no fonts, so any text fits.
---@return boolean
function TextWidget:HasOverflow(...) end

---Does nothing in dstlab. There are no fonts.
function TextWidget:EnableWhitespaceWrap(...) end

---A widget's picture.
---@class ImageWidget
---@field [string] any
---@overload fun(...): ImageWidget
ImageWidget = {}

---Chooses a region of an atlas. Another picture than before brings its own size.
---@param atlas? string|number
---@param texture? string|number
---@param fallback any
function ImageWidget:SetTexture(atlas, texture, fallback) end

---Stretches the picture.
---@param width number
---@param height number
function ImageWidget:SetSize(width, height) end

---What `SetSize` was given, else the picture's size, else 64 by 64.
---@return number
---@return number
function ImageWidget:GetSize() end

---Which of its points is at the widget's position: left, middle or right.
---@param anchor? number
function ImageWidget:SetHAnchor(anchor) end

---Which of its points is at the widget's position: top, middle or bottom.
---@param anchor? number
function ImageWidget:SetVAnchor(anchor) end

---Multiplies its colours.
---@param r? number
---@param g? number
---@param b? number
---@param a? number
function ImageWidget:SetTint(r, g, b, a) end

---One of `BLENDMODE`.
---@param mode? number
function ImageWidget:SetBlendMode(mode) end

---How often the picture repeats.
---@param x? number
---@param y? number
function ImageWidget:SetUVScale(x, y) end

---Has the cursor find it within a circle.
---@param radius? number
function ImageWidget:SetRadiusForRayTraces(radius) end

---Does nothing in dstlab. There are no shaders.
function ImageWidget:EnableEffectParams(...) end

---Does nothing in dstlab. There are no shaders.
function ImageWidget:EnableEffectParams2(...) end

---Does nothing in dstlab. There are no shaders.
function ImageWidget:SetAlphaRange(...) end

---Does nothing in dstlab. There are no shaders.
function ImageWidget:SetEffect(...) end

---Does nothing in dstlab. There are no shaders.
function ImageWidget:SetEffectParams(...) end

---Does nothing in dstlab. There are no shaders.
function ImageWidget:SetEffectParams2(...) end

---Does nothing in dstlab. There are no shaders.
function ImageWidget:SetTextureHandle(...) end

---Does nothing in dstlab. There are no shaders.
function ImageWidget:SetUVMode(...) end

---A widget's editable text.
---@class TextEditWidget
---@field [string] any
---@overload fun(...): TextEditWidget
TextEditWidget = {}

---Replaces the text, and puts the caret at its end.
---@param text any
function TextEditWidget:SetString(text) end

---The text, even of a password.
---@return string
function TextEditWidget:GetString() end

---Puts the caret after that many bytes.
---@param bytes number
function TextEditWidget:SetEditCursorPos(bytes) end

---How many bytes come before the caret.
---@return integer
function TextEditWidget:GetEditCursorPos() end

---Inserts text at the caret.
---@param text string
function TextEditWidget:OnTextInput(text) end

---Acts on Backspace, Delete, Left, Right, Home and End.
---@param key number
function TextEditWidget:OnKeyDown(key) end

---Shows each character as `*`.
---@param on boolean
function TextEditWidget:SetPassword(on) end

---Puts what is typed in upper case.
---@param on boolean
function TextEditWidget:SetForceUpperCase(on) end

---Does nothing in dstlab. Keys do not repeat.
function TextEditWidget:OnKeyUp(...) end

---Does nothing in dstlab. There are no fonts, so any text fits.
function TextEditWidget:EnableScrollEditWindow(...) end

---A widget's film.
---@class VideoWidget
---@field [string] any
---@overload fun(...): VideoWidget
VideoWidget = {}

---Does nothing in dstlab. Films are not played.
---@return number
---@return number
function VideoWidget:GetSize(...) end

---Does nothing in dstlab. Films are not played.
---@return boolean
function VideoWidget:IsDone(...) end

---Does nothing in dstlab. Films are not played.
function VideoWidget:Load(...) end

---Does nothing in dstlab. Films are not played.
function VideoWidget:Pause(...) end

---Does nothing in dstlab. Films are not played.
function VideoWidget:Play(...) end

---Does nothing in dstlab. Films are not played.
function VideoWidget:SetAlphaRange(...) end

---Does nothing in dstlab. Films are not played.
function VideoWidget:SetHAnchor(...) end

---Does nothing in dstlab. Films are not played.
function VideoWidget:SetSize(...) end

---Does nothing in dstlab. Films are not played.
function VideoWidget:SetTint(...) end

---Does nothing in dstlab. Films are not played.
function VideoWidget:SetUVScale(...) end

---Does nothing in dstlab. Films are not played.
function VideoWidget:SetVAnchor(...) end

---Does nothing in dstlab. Films are not played.
function VideoWidget:Stop(...) end

---The map screen, which here shows the whole map, north up, from -1 to 1.
---@class MiniMap
---@field [string] any
---@overload fun(...): MiniMap
MiniMap = {}

---Whether the map screen is open.
---@return boolean
function MiniMap:IsVisible() end

---Opens or closes it.
function MiniMap:ToggleVisibility() end

---Where a ground point, given as x and z, is on the map.
---@param x number
---@param y number
---@param z? number
---@return number
---@return number
---@return number
function MiniMap:WorldPosToMapPos(x, y, z) end

---The x and z of a point on the map.
---@param x number
---@param y number
---@param z? number
---@return number
---@return number
---@return number
function MiniMap:MapPosToWorldPos(x, y, z) end

---Does nothing in dstlab. The map does not zoom.
---@return number
function MiniMap:GetZoom(...) end

---Does nothing in dstlab. Nothing is drawn.
---@return number
function MiniMap:GetTextureHandle(...) end

---Does nothing in dstlab. Nothing is drawn.
function MiniMap:AddAtlas(...) end

---Does nothing in dstlab. Nothing is drawn.
function MiniMap:AddRenderLayer(...) end

---Does nothing in dstlab. Nothing is drawn.
function MiniMap:ClearRevealedAreas(...) end

---Does nothing in dstlab. Nothing is drawn.
function MiniMap:ContinuouslyClearRevealedAreas(...) end

---Does nothing in dstlab. Nothing is drawn.
function MiniMap:DrawForgottenFogOfWar(...) end

---Does nothing in dstlab. Nothing is drawn.
function MiniMap:EnableFogOfWar(...) end

---Does nothing in dstlab. Nothing is drawn.
function MiniMap:Offset(...) end

---Does nothing in dstlab. Nothing is drawn.
function MiniMap:RebuildLayer(...) end

---Does nothing in dstlab. Nothing is drawn.
function MiniMap:ResetOffset(...) end

---Does nothing in dstlab. Nothing is drawn.
function MiniMap:SetEffects(...) end

---Does nothing in dstlab. Nothing is drawn.
function MiniMap:ShowArea(...) end

---Does nothing in dstlab. Nothing is drawn.
function MiniMap:Zoom(...) end

---What a player has seen of the map.
---@class MapExplorer
---@field [string] any
---@overload fun(...): MapExplorer
MapExplorer = {}

---Does nothing in dstlab. All of the map counts as seen.
---@return boolean
function MapExplorer:IsTileSeeable(...) end

---Does nothing in dstlab. All of the map counts as seen.
---@return boolean
function MapExplorer:IsTileSeeableInRecordedMap(...) end

---Does nothing in dstlab. All of the map counts as seen.
---@return boolean
function MapExplorer:LearnAllMaps(...) end

---Does nothing in dstlab. All of the map counts as seen.
---@return boolean
function MapExplorer:LearnRecordedMap(...) end

---Does nothing in dstlab. Nothing is explored.
---@return number
function MapExplorer:GetSeeableTileCount(...) end

---Does nothing in dstlab. Nothing is explored.
---@return string
function MapExplorer:RecordAllMaps(...) end

---Does nothing in dstlab. Nothing is explored.
---@return string
function MapExplorer:RecordMap(...) end

---Does nothing in dstlab. Nothing is explored.
function MapExplorer:ActivateLocalMiniMap(...) end

---Does nothing in dstlab. Nothing is explored.
function MapExplorer:DeactivateLocalMiniMap(...) end

---Does nothing in dstlab. Nothing is explored.
function MapExplorer:EnableUpdate(...) end

---Does nothing in dstlab. Nothing is explored.
function MapExplorer:RevealArea(...) end

---Does nothing in dstlab. Nothing is explored.
function MapExplorer:RevealEntity(...) end

---The display's settings.
---@class GraphicsOptions
---@field [string] any
---@overload fun(...): GraphicsOptions
GraphicsOptions = {}

---Does nothing in dstlab. Nothing is drawn.
---@return boolean
function GraphicsOptions:IsFullScreen(...) end

---Does nothing in dstlab. Nothing is drawn.
---@return boolean
function GraphicsOptions:IsFullScreenEnabled(...) end

---Does nothing in dstlab. Nothing is drawn.
---@return boolean
function GraphicsOptions:IsSmallTexturesMode(...) end

---Does nothing in dstlab. Nothing is drawn.
function GraphicsOptions:DisableLightMapComponent(...) end

---Does nothing in dstlab. Nothing is drawn.
function GraphicsOptions:DisableStencil(...) end

---Does nothing in dstlab. Nothing is drawn.
function GraphicsOptions:EnableLightMapComponent(...) end

---Does nothing in dstlab. Nothing is drawn.
function GraphicsOptions:EnableStencil(...) end

---Does nothing in dstlab. Nothing is drawn.
function GraphicsOptions:SetBloomEnabled(...) end

---Does nothing in dstlab. Nothing is drawn.
function GraphicsOptions:SetDistortionEnabled(...) end

---Does nothing in dstlab. Nothing is drawn.
function GraphicsOptions:SetSmallTexturesMode(...) end

---Does nothing in dstlab. Nothing is drawn.
function GraphicsOptions:ToggleFullScreen(...) end

---The Klei account.
---@class AccountManager
---@field [string] any
---@overload fun(...): AccountManager
AccountManager = {}

---Does nothing in dstlab. There is no account.
---@return boolean
function AccountManager:HasAuthToken(...) end

---Does nothing in dstlab. There is no account.
---@return boolean
function AccountManager:HasSteamTicket(...) end

---Does nothing in dstlab. There is no account.
---@return boolean
function AccountManager:IsWaitingForResponse(...) end

---The Twitch chat.
---@class TwitchOptions
---@field [string] any
---@overload fun(...): TwitchOptions
TwitchOptions = {}

---Does nothing in dstlab. There is no account.
---@return boolean
function TwitchOptions:GetVisibleChatEnabled(...) end

---Does nothing in dstlab. There is no account.
---@return boolean
function TwitchOptions:SupportedByPlatform(...) end

---Draws the shadows.
---@class ShadowManager
---@field [string] any
---@overload fun(...): ShadowManager
ShadowManager = {}

---Does nothing in dstlab. Nothing is drawn.
function ShadowManager:SetTexture(...) end

---Draws lines for debugging.
---@class DebugRender
---@field [string] any
---@overload fun(...): DebugRender
DebugRender = {}

---Does nothing in dstlab. Nothing is drawn.
function DebugRender:Box(...) end

---Does nothing in dstlab. Nothing is drawn.
function DebugRender:Circle(...) end

---Does nothing in dstlab. Nothing is drawn.
function DebugRender:Flush(...) end

---Does nothing in dstlab. Nothing is drawn.
function DebugRender:Line(...) end

---Does nothing in dstlab. Nothing is drawn.
function DebugRender:Poly(...) end

---Does nothing in dstlab. Nothing is drawn.
function DebugRender:SetRenderLoop(...) end

---Does nothing in dstlab. Nothing is drawn.
function DebugRender:SetZ(...) end

---Does nothing in dstlab. Nothing is drawn.
function DebugRender:String(...) end

---Does nothing in dstlab. Nothing is drawn.
function DebugRender:Triangle(...) end

---Wakes the bodies near an entity.
---@class PhysicsWaker
---@field [string] any
---@overload fun(...): PhysicsWaker
PhysicsWaker = {}

---Does nothing in dstlab. Bodies wake only near a player.
function PhysicsWaker:SetMaxPhysicsRadius(...) end

---Does nothing in dstlab. Bodies wake only near a player.
function PhysicsWaker:SetTimeBetweenWakeTests(...) end

---Does nothing in dstlab. Bodies wake only near a player.
function PhysicsWaker:StartWakeTests(...) end

---Does nothing in dstlab. Bodies wake only near a player.
function PhysicsWaker:StopWakeTests(...) end

---Holds the fonts.
---@class FontManager
---@field [string] any
---@overload fun(...): FontManager
FontManager = {}

---Marks the world as a member of a cluster.
---@class ShardClient
---@field [string] any
---@overload fun(...): ShardClient
ShardClient = {}

---Shares an entity with other shards, of which there are none.
---@class ShardNetwork
---@field [string] any
---@overload fun(...): ShardNetwork
ShardNetwork = {}

---A value of an entity's that the server sends to clients. `net_bool` and its kin make one.
---@class NetVariable
---@field [string] any
---@overload fun(...): NetVariable
NetVariable = {}

---Its value on this side.
---@return any
function NetVariable:value() end

---For the server. If the value is new, or `set_local` came before, every side gets the dirty event before its next update.
---@param value any
function NetVariable:set(value) end

---Changes the value on this side only, with no event.
---@param value any
function NetVariable:set_local(value) end

---The clock, entities, input and storage.
---@class Sim
---@field [string] any
---@overload fun(...): Sim
Sim = {}
TheSim = Sim

---A new engine entity. The global `CreateEntity` wraps it.
---@return Entity
function Sim:CreateEntity() end

---Runs a prefab's function and gives the GUID, or -1. Skins are ignored.
---@param prefab string
---@return integer
function Sim:SpawnPrefab(prefab) end

---The entities within the radius, nearest first. Classified ones are left out unless `must` names that tag.
---@param x number
---@param y number
---@param z number
---@param radius number
---@param must? string[]
---@param cant? string[]
---@param oneof? string[]
---@return EntityScript[]
function Sim:FindEntities(x, y, z, radius, must, cant, oneof) end

---How many `FindEntities` would give.
---@param x number
---@param y number
---@param z number
---@param radius number
---@param must? string[]
---@param cant? string[]
---@param oneof? string[]
---@return integer
function Sim:CountEntities(x, y, z, radius, must, cant, oneof) end

---Keeps three tag lists for `FindEntities_Registered`.
---@param must? string[]
---@param cant? string[]
---@param oneof? string[]
---@return integer
function Sim:RegisterFindTags(must, cant, oneof) end

---`FindEntities` with the tags that `RegisterFindTags` kept.
---@param x number
---@param y number
---@param z number
---@param radius number
---@param tags number
---@return EntityScript[]
function Sim:FindEntities_Registered(x, y, z, radius, tags) end

---The oldest entity with the tag, anywhere.
---@param tag string
---@return EntityScript?
function Sim:FindFirstEntityWithTag(tag) end

---How many entities are alive.
---@return integer
function Sim:GetNumberOfEntities() end

---Whether a control is held.
---@param control number
---@return boolean
function Sim:GetDigitalControl(control) end

---A control's value from 0 to 1; 1 for a held key.
---@param control number
---@return number
function Sim:GetAnalogControl(control) end

---Whether a raw key is held.
---@param key number
---@return boolean
function Sim:IsKeyDown(key) end

---Whether `sim.click` is holding that button.
---@param button? number
---@return boolean
function Sim:GetMouseButtonState(button) end

---The cursor's pixel, from the bottom left.
---@return number
---@return number
function Sim:GetPosition() end

---The point at that height under a pixel; nothing if there is no ground.
---@param x number
---@param y number
---@param height? number
---@return number?
---@return number?
---@return number?
function Sim:ProjectScreenPos(x, y, height) end

---The pixel of a point in the world.
---@param x number
---@param y number
---@param z number
---@return number
---@return number
function Sim:GetScreenPos(x, y, z) end

---The widgets at a pixel, topmost first, and whatever the pixel, what `sim.overhud` and `sim.hover` put there.
---@param x number
---@param y number
---@return EntityScript[]
function Sim:GetEntitiesAtScreenPoint(x, y) end

---Names the active screen. The cursor finds no widget outside of it.
---@param entity any
function Sim:SetUIRoot(entity) end

---Whether the atlas has that image. True if the atlas is not at hand.
---@param atlas? string|number
---@param image? string|number
---@return boolean
function Sim:AtlasContains(atlas, image) end

---1280 by 720.
---@return number
---@return number
function Sim:GetScreenSize() end

---1280 by 720.
---@return number
---@return number
function Sim:GetWindowSize() end

---1280 by 720.
---@return number
---@return number
function Sim:GetViewportSize() end

---Places the camera.
---@param x number
---@param y number
---@param z number
function Sim:SetCameraPos(x, y, z) end

---Points the camera.
---@param x number
---@param y number
---@param z number
function Sim:SetCameraDir(x, y, z) end

---Sets which way is up on the screen.
---@param x number
---@param y number
---@param z number
function Sim:SetCameraUp(x, y, z) end

---Sets the vertical field of view.
---@param degrees number
function Sim:SetCameraFOV(degrees) end

---The light that is everywhere, from 0 to 1 each.
---@param r number
---@param g number
---@param b number
function Sim:SetAmbientColour(r, g, b) end

---What `SetAmbientColour` was given, from 0 to 255.
---@return number
---@return number
---@return number
function Sim:GetAmbientColour() end

---How the world looks to the local player. It lights nothing.
---@param r number
---@param g number
---@param b number
function Sim:SetVisualAmbientColour(r, g, b) end

---What `SetVisualAmbientColour` was given, from 0 to 255.
---@return number
---@return number
---@return number
function Sim:GetVisualAmbientColour() end

---The ambient light and that of every entity that is awake, from 0 to 1.
---@param x number
---@param y number
---@param z number
---@return number
function Sim:GetLightAtPoint(x, y, z) end

---Calls `callback(found, text)`.
---@param name string
---@param callback? function
function Sim:GetPersistentString(name, callback) end

---Keeps the text in this side's memory, and calls `callback(true)`.
---@param name string
---@param text string
---@param encode? any
---@param callback? function
function Sim:SetPersistentString(name, text, encode, callback) end

---`GetPersistentString`; there is one slot.
---@param slot any
---@param shard any
---@param name string
---@param callback? function
function Sim:GetPersistentStringInClusterSlot(slot, shard, name, callback) end

---`SetPersistentString`; there is one slot.
---@param slot any
---@param shard any
---@param name string
---@param text string
---@param encode? any
---@param callback? function
function Sim:SetPersistentStringInClusterSlot(slot, shard, name, text, encode, callback) end

---Calls `callback(found)`.
---@param name string
---@param callback? function
function Sim:CheckPersistentStringExists(name, callback) end

---Forgets the text, and calls `callback(found)`.
---@param name string
---@param callback? function
function Sim:ErasePersistentString(name, callback) end

---Empties the buffer that `DataDumper` writes to.
function Sim:InitSaveString() end

---Adds to that buffer.
---@param text string
function Sim:AppendSaveString(text) end

---Drops a comma from the end of that buffer.
function Sim:RemoveLastCommaSaveString() end

---What that buffer holds.
---@return string
function Sim:GetSaveString() end

---The folders of the mods.
---@return string[]
function Sim:GetModDirectoryNames() end

---Gives the text back: nothing needs packing here.
---@param text any
---@return string
function Sim:ZipAndEncodeString(text) end

---Undoes `ZipAndEncodeString`.
---@param text any
---@return string
function Sim:DecodeAndUnzipString(text) end

---Gives the text back: no word is filtered.
---@param text any
---@return string
function Sim:ApplyLocalWordFilter(text) end

---Gives the text back: no word is filtered.
---@param text any
---@return string
function Sim:ApplyWordFilter(text) end

---Does nothing in dstlab. Only the game's own saves are encoded so.
---@return string
function Sim:DecodeKleiData(...) end

---Does nothing in dstlab. There are no settings files.
---@return nil
function Sim:GetLocalSetting(...) end

---Does nothing in dstlab. There are no settings files.
---@return nil
function Sim:GetSetting(...) end

---Does nothing in dstlab. There are no settings files.
---@return nil
function Sim:GetStashedPlayInstance(...) end

---Does nothing in dstlab. There are no save files.
---@return table
function Sim:GetSaveFiles(...) end

---Does nothing in dstlab. There are no save files.
---@return table
function Sim:GetUserPresetFiles(...) end

---Does nothing in dstlab. Files have no dates here.
---@return number
function Sim:GetFileModificationTime(...) end

---Does nothing in dstlab. Memory is always there.
---@return boolean
function Sim:CanReadConfigurationDirectory(...) end

---Does nothing in dstlab. Memory is always there.
---@return boolean
function Sim:CanWriteConfigurationDirectory(...) end

---Does nothing in dstlab. Memory is always there.
---@return boolean
function Sim:HasEnoughFreeDiskSpace(...) end

---Does nothing in dstlab. Memory is always there.
---@return boolean
function Sim:HasValidLogFile(...) end

---Does nothing in dstlab. Memory is always there.
---@return boolean
function Sim:IsAppDataWritable(...) end

---Does nothing in dstlab. Memory is always there.
---@return boolean
function Sim:IsDocumentsWritable(...) end

---Does nothing in dstlab. Memory is always there.
---@return boolean
function Sim:TryLockModDir(...) end

---Does nothing in dstlab. There is no disk.
function Sim:AddBatchVerifyFileExists(...) end

---Does nothing in dstlab. There is no disk.
function Sim:ClearFileSystemAliases(...) end

---Does nothing in dstlab. There is no disk.
function Sim:EnsureShardIndexPathExists(...) end

---Does nothing in dstlab. There is no disk.
function Sim:LoadKlumpFile(...) end

---Does nothing in dstlab. There is no disk.
function Sim:LoadKlumpString(...) end

---Does nothing in dstlab. There is no disk.
function Sim:OnAssetPathResolve(...) end

---Does nothing in dstlab. There is no disk.
function Sim:PauseFileExistsAsync(...) end

---Does nothing in dstlab. There is no disk.
function Sim:PreloadFile(...) end

---Does nothing in dstlab. There is no disk.
function Sim:PurgeLuaFileCache(...) end

---Does nothing in dstlab. There is no disk.
function Sim:SetSetting(...) end

---Does nothing in dstlab. There is no disk.
function Sim:StartFileExistsAsync(...) end

---Does nothing in dstlab. There is no disk.
function Sim:StashPlayInstance(...) end

---Does nothing in dstlab. There is no disk.
function Sim:UnlockModDir(...) end

---How many ticks have begun.
---@return integer
function Sim:GetTick() end

---How many ticks have begun.
---@return integer
function Sim:GetStaticTick() end

---How many ticks have begun.
---@return integer
function Sim:GetStep() end

---1/30.
---@return number
function Sim:GetTickTime() end

---Milliseconds of simulated time, or of the work done if that is longer.
---@return number
function Sim:GetRealTime() end

---Writes a line to this side's log.
---@param text string
function Sim:LuaPrint(text) end

---Whether a ground point lies in a polygon, which is a list of `{ x, z }`.
---@param x number
---@param z number
---@param polygon number[][]
---@return boolean
function Sim:WorldPointInPoly(x, z, polygon) end

---"DST".
---@return string
function Sim:GetGameID() end

---The local user's name.
---@return string
function Sim:GetUsersName() end

---Does nothing in dstlab. Time runs at one speed.
---@return number
function Sim:GetTimeScale(...) end

---Does nothing in dstlab. Time runs at one speed.
function Sim:SetTimeScale(...) end

---Does nothing in dstlab. Nothing is heard.
---@return number
function Sim:GetSoundVolume(...) end

---Does nothing in dstlab. Every run is a first.
---@return number
function Sim:GetNumLaunches(...) end

---Does nothing in dstlab. There is no account.
---@return number
function Sim:GetSteamIDNumber(...) end

---Does nothing in dstlab. There is no store or clipboard.
---@return string
function Sim:GetBuildDate(...) end

---Does nothing in dstlab. There is no store or clipboard.
---@return string
function Sim:GetClipboardData(...) end

---Does nothing in dstlab. There is no store or clipboard.
---@return string
function Sim:GetSteamBetaBranchName(...) end

---Does nothing in dstlab. There is no store or clipboard.
---@return string
function Sim:GetWorkshopVersion(...) end

---Does nothing in dstlab. As in a Western release.
---@return boolean
function Sim:HasPlayerSkeletons(...) end

---Does nothing in dstlab. There is no debugger, store or download.
---@return boolean
function Sim:GetClientModsDownloading(...) end

---Does nothing in dstlab. There is no debugger, store or download.
---@return boolean
function Sim:GetDataCollectionSetting(...) end

---Does nothing in dstlab. There is no debugger, store or download.
---@return boolean
function Sim:GetDebugPhysicsRenderEnabled(...) end

---Does nothing in dstlab. There is no debugger, store or download.
---@return boolean
function Sim:GetDebugRenderEnabled(...) end

---Does nothing in dstlab. There is no debugger, store or download.
---@return boolean
function Sim:GetIsSplitScreen(...) end

---Does nothing in dstlab. There is no debugger, store or download.
---@return boolean
function Sim:GetServerModsDownloading(...) end

---Does nothing in dstlab. There is no debugger, store or download.
---@return boolean
function Sim:GetUserHasLicenseForApp(...) end

---Does nothing in dstlab. There is no debugger, store or download.
---@return boolean
function Sim:IsBorrowed(...) end

---Does nothing in dstlab. There is no debugger, store or download.
---@return boolean
function Sim:IsDebugPaused(...) end

---Does nothing in dstlab. There is no debugger, store or download.
---@return boolean
function Sim:IsDemoExpired(...) end

---Does nothing in dstlab. There is no debugger, store or download.
---@return boolean
function Sim:IsDLCEnabled(...) end

---Does nothing in dstlab. There is no debugger, store or download.
---@return boolean
function Sim:IsDLCInstalled(...) end

---Does nothing in dstlab. There is no debugger, store or download.
---@return boolean
function Sim:IsLoggedOn(...) end

---Does nothing in dstlab. There is no debugger, store or download.
---@return boolean
function Sim:IsNetbookMode(...) end

---Does nothing in dstlab. There is no debugger, store or download.
---@return boolean
function Sim:IsSteamChinaClient(...) end

---Does nothing in dstlab. There is no debugger, store or download.
---@return boolean
function Sim:ShouldInitDebugger(...) end

---Does nothing in dstlab. There is no debugger, store or download.
---@return boolean
function Sim:ShouldPlayIntroMovie(...) end

---Does nothing in dstlab. There is no debugger, store or download.
---@return boolean
function Sim:ShouldWarnModsLoaded(...) end

---Does nothing in dstlab. Nothing leaves the process, and no answer comes.
function Sim:LogBulkMetric(...) end

---Does nothing in dstlab. Nothing leaves the process, and no answer comes.
function Sim:QueryServer(...) end

---Does nothing in dstlab. Nothing leaves the process, and no answer comes.
function Sim:QueryStats(...) end

---Does nothing in dstlab. Nothing leaves the process, and no answer comes.
function Sim:QueryWorkshopModName(...) end

---Does nothing in dstlab. Nothing leaves the process, and no answer comes.
function Sim:ReportAction(...) end

---Does nothing in dstlab. Nothing leaves the process, and no answer comes.
function Sim:SendHardwareStats(...) end

---Does nothing in dstlab. Nothing leaves the process, and no answer comes.
function Sim:SendJSMessage(...) end

---Does nothing in dstlab. Nothing leaves the process, and no answer comes.
function Sim:SendProfileStats(...) end

---Does nothing in dstlab. Nothing leaves the process, and no answer comes.
function Sim:SendUITrigger(...) end

---Does nothing in dstlab. Nothing leaves the process, and no answer comes.
function Sim:StartWorkshopQuery(...) end

---Does nothing in dstlab. Nothing leaves the process, and no answer comes.
function Sim:SubscribeToMod(...) end

---Does nothing in dstlab. Nothing leaves the process, and no answer comes.
function Sim:UpdateWorkshopMod(...) end

---Does nothing in dstlab. Nothing leaves the process, and no answer comes.
function Sim:VerifyModVersions(...) end

---Does nothing in dstlab. Art is never loaded.
function Sim:AddTextureToStreamingGroup(...) end

---Does nothing in dstlab. Art is never loaded.
function Sim:AdjustFontAdvance(...) end

---Does nothing in dstlab. Art is never loaded.
function Sim:LoadFont(...) end

---Does nothing in dstlab. Art is never loaded.
function Sim:LoadPrefabs(...) end

---Does nothing in dstlab. Art is never loaded.
function Sim:RegisterPrefab(...) end

---Does nothing in dstlab. Art is never loaded.
function Sim:ReskinEntity(...) end

---Does nothing in dstlab. Art is never loaded.
function Sim:SetupFontFallbacks(...) end

---Does nothing in dstlab. Art is never loaded.
function Sim:UnloadFont(...) end

---Does nothing in dstlab. Art is never loaded.
function Sim:UnloadPrefabs(...) end

---Does nothing in dstlab. Art is never loaded.
function Sim:UnregisterAllPrefabs(...) end

---Does nothing in dstlab. Art is never loaded.
function Sim:UnregisterPrefabs(...) end

---Does nothing in dstlab. Nothing is drawn or heard.
function Sim:ClearDSP(...) end

---Does nothing in dstlab. Nothing is drawn or heard.
function Sim:HandleAllSnowSymbols(...) end

---Does nothing in dstlab. Nothing is drawn or heard.
function Sim:RemapSoundEvent(...) end

---Does nothing in dstlab. Nothing is drawn or heard.
function Sim:RenderOneFrame(...) end

---Does nothing in dstlab. Nothing is drawn or heard.
function Sim:SetActiveAreaCenterpoint(...) end

---Does nothing in dstlab. Nothing is drawn or heard.
function Sim:SetErosionTexture(...) end

---Does nothing in dstlab. Nothing is drawn or heard.
function Sim:SetHighPassFilter(...) end

---Does nothing in dstlab. Nothing is drawn or heard.
function Sim:SetHoloTexture(...) end

---Does nothing in dstlab. Nothing is drawn or heard.
function Sim:SetListener(...) end

---Does nothing in dstlab. Nothing is drawn or heard.
function Sim:SetLowPassFilter(...) end

---Does nothing in dstlab. Nothing is drawn or heard.
function Sim:SetNetbookMode(...) end

---Does nothing in dstlab. Nothing is drawn or heard.
function Sim:SetRenderPassDefaultEffect(...) end

---Does nothing in dstlab. Nothing is drawn or heard.
function Sim:SetReverbPreset(...) end

---Does nothing in dstlab. Nothing is drawn or heard.
function Sim:SetSoundVolume(...) end

---Does nothing in dstlab. Nothing is drawn or heard.
function Sim:UpdateDeviceCaps(...) end

---Does nothing in dstlab. Nothing is drawn or heard.
function Sim:UpdateRenderExtents(...) end

---Does nothing in dstlab. There is no debugger or profiler, and Lua cannot end or restart the process.
function Sim:DumpMemoryStats(...) end

---Does nothing in dstlab. There is no debugger or profiler, and Lua cannot end or restart the process.
function Sim:ForceAbort(...) end

---Does nothing in dstlab. There is no debugger or profiler, and Lua cannot end or restart the process.
function Sim:Profile(...) end

---Does nothing in dstlab. There is no debugger or profiler, and Lua cannot end or restart the process.
function Sim:ProfilerPop(...) end

---Does nothing in dstlab. There is no debugger or profiler, and Lua cannot end or restart the process.
function Sim:ProfilerPush(...) end

---Does nothing in dstlab. There is no debugger or profiler, and Lua cannot end or restart the process.
function Sim:Quit(...) end

---Does nothing in dstlab. There is no debugger or profiler, and Lua cannot end or restart the process.
function Sim:Reset(...) end

---Does nothing in dstlab. There is no debugger or profiler, and Lua cannot end or restart the process.
function Sim:ResetError(...) end

---Does nothing in dstlab. There is no debugger or profiler, and Lua cannot end or restart the process.
function Sim:SetDebugCameraRotation(...) end

---Does nothing in dstlab. There is no debugger or profiler, and Lua cannot end or restart the process.
function Sim:SetDebugCameraTarget(...) end

---Does nothing in dstlab. There is no debugger or profiler, and Lua cannot end or restart the process.
function Sim:SetDebugPhysicsRenderEnabled(...) end

---Does nothing in dstlab. There is no debugger or profiler, and Lua cannot end or restart the process.
function Sim:SetDebugRenderEnabled(...) end

---Does nothing in dstlab. There is no debugger or profiler, and Lua cannot end or restart the process.
function Sim:SetDLCEnabled(...) end

---Does nothing in dstlab. There is no debugger or profiler, and Lua cannot end or restart the process.
function Sim:SetInstanceParameters(...) end

---Does nothing in dstlab. There is no debugger or profiler, and Lua cannot end or restart the process.
function Sim:SetMemInfoTrackingInterval(...) end

---Does nothing in dstlab. There is no debugger or profiler, and Lua cannot end or restart the process.
function Sim:SetMemoryTracking(...) end

---Does nothing in dstlab. There is no debugger or profiler, and Lua cannot end or restart the process.
function Sim:ToggleDebugPause(...) end

---Does nothing in dstlab. There is no debugger or profiler, and Lua cannot end or restart the process.
function Sim:ValidateLineNumber(...) end

---This side's role, the users, RPCs, chat and saves.
---@class NetworkProxy
---@field [string] any
---@overload fun(...): NetworkProxy
NetworkProxy = {}
TheNet = NetworkProxy

---Sends one of the game's RPCs. A host sends it to itself; a dedicated server drops it.
---@param code number
---@param ... nil|boolean|number|string|EntityScript
function NetworkProxy:SendRPCToServer(code, ...) end

---Sends a mod's RPC. A host sends it to itself; a dedicated server drops it.
---@param namespace string
---@param code number
---@param ... nil|boolean|number|string|EntityScript
function NetworkProxy:SendModRPCToServer(namespace, code, ...) end

---Sends one of the game's RPCs to a user id, a list of them, or with nil to all.
---@param code number
---@param users any
---@param ... nil|boolean|number|string|EntityScript
function NetworkProxy:SendRPCToClient(code, users, ...) end

---Sends a mod's RPC to a user id, a list of them, or with nil to all.
---@param namespace string
---@param code number
---@param users any
---@param ... nil|boolean|number|string|EntityScript
function NetworkProxy:SendModRPCToClient(namespace, code, users, ...) end

---Sends one of the game's RPCs to a shard id, a list of them, or with nil to all.
---@param code number
---@param shards any
---@param ... nil|boolean|number|string|EntityScript
function NetworkProxy:SendRPCToShard(code, shards, ...) end

---Sends a mod's RPC to a shard id, a list of them, or with nil to all.
---@param namespace string
---@param code number
---@param shards any
---@param ... nil|boolean|number|string|EntityScript
function NetworkProxy:SendModRPCToShard(namespace, code, shards, ...) end

---Calls the handler of an RPC that has arrived, with its sender and its values.
---@param handler function
---@param sender any
---@param data userdata
---@return boolean
function NetworkProxy:CallRPC(handler, sender, data) end

---Calls the handler of an RPC that has arrived, with its sender and its values.
---@param handler function
---@param sender any
---@param data userdata
---@return boolean
function NetworkProxy:CallShardRPC(handler, sender, data) end

---Calls the handler of an RPC from the server, with its values.
---@param handler function
---@param data userdata
---@return boolean
function NetworkProxy:CallClientRPC(handler, data) end

---Says a line of chat as the local user, and logs it. A whisper reaches the whole shard too.
---@param text? string
---@param whisper boolean
---@param isemote boolean
function NetworkProxy:Say(text, whisper, isemote) end

---Announces the text to everyone, and logs it.
---@param text? string
---@param entity? any
---@param unused? any
---@param category? string
function NetworkProxy:Announce(text, entity, unused, category) end

---Announces a death to everyone.
---@param text? string
function NetworkProxy:AnnounceDeath(text) end

---Announces a resurrect to everyone.
---@param text? string
function NetworkProxy:AnnounceResurrect(text) end

---Sends everyone a message from the server, and logs it.
---@param text? string
function NetworkProxy:SystemMessage(text) end

---Has the clients' copies of an entity say a line.
---@param text? string
---@param entity? any
---@param duration? number
function NetworkProxy:Talker(text, entity, duration) end

---Has the server run a chat command for the local user.
---@param text? string
function NetworkProxy:SendSlashCmdToServer(text) end

---Has the server run a line of the console for the local user.
---@param text? string
---@param x? number
---@param z? number
function NetworkProxy:SendRemoteExecute(text, x, z) end

---The same in every run, and another for each shard.
---@return string
function NetworkProxy:GetSessionIdentifier() end

---The name that the world is stored under.
---@return string
function NetworkProxy:GetWorldSessionFile() end

---The name that the world is stored under.
---@return string
function NetworkProxy:GetWorldSessionFileInClusterSlot() end

---Stores a world, given as Lua text or as a table of such texts, and calls `callback()`.
---@param data any
---@param session any
---@param encode any
---@param callback? function
function NetworkProxy:SerializeWorldSession(data, session, encode, callback) end

---Stores a user's player, given as Lua text.
---@param userid string
---@param data string
function NetworkProxy:SerializeUserSession(userid, data) end

---Forgets a user's stored player.
---@param userid string
function NetworkProxy:DeleteUserSession(userid) end

---The name that a user's player is stored under, if it is.
---@param session any
---@param userid string
---@return string?
function NetworkProxy:GetUserSessionFile(session, userid) end

---Calls `callback(found, text)` for such a name.
---@param name string
---@param callback function
function NetworkProxy:DeserializeUserSession(name, callback) end

---True on a host and on a dedicated server.
---@return boolean
function NetworkProxy:GetIsServer() end

---True on a host and on a dedicated server.
---@return boolean
function NetworkProxy:GetIsMasterSimulation() end

---True on a host and on a dedicated server.
---@return boolean
function NetworkProxy:GetIsHosting() end

---True on a client.
---@return boolean
function NetworkProxy:GetIsClient() end

---True on a dedicated server.
---@return boolean
function NetworkProxy:IsDedicated() end

---True unless this is a host.
---@return boolean
function NetworkProxy:GetServerIsDedicated() end

---True on a host.
---@return boolean
function NetworkProxy:GetServerIsClientHosted() end

---True on a host and on a dedicated server.
---@return boolean
function NetworkProxy:GetIsServerOwner() end

---The local user's id.
---@return string
function NetworkProxy:GetUserID() end

---The local user's name.
---@return string
function NetworkProxy:GetLocalUserName() end

---A row for the host and one for each other user.
---@return table[]
function NetworkProxy:GetClientTable() end

---One user's row of `GetClientTable`.
---@param userid? string
---@return table?
function NetworkProxy:GetClientTableForUser(userid) end

---How many users are in the game.
---@return integer
function NetworkProxy:GetPlayerCount() end

---The round trip of the lag, in milliseconds.
---@return number
function NetworkProxy:GetAveragePing() end

---The round trip of the lag, in milliseconds.
---@return number
function NetworkProxy:GetPing() end

---The folders of the mods.
---@return string[]
function NetworkProxy:GetServerModNames() end

---Whether there are mods.
---@return boolean
function NetworkProxy:GetServerModsEnabled() end

---Does nothing in dstlab. The game mode is fixed.
---@return string
function NetworkProxy:GetDefaultGameMode(...) end

---Does nothing in dstlab. The game mode is fixed.
---@return string
function NetworkProxy:GetServerGameMode(...) end

---Does nothing in dstlab. The server's name is fixed.
---@return string
function NetworkProxy:GetDefaultServerName(...) end

---Does nothing in dstlab. The server's name is fixed.
---@return string
function NetworkProxy:GetServerName(...) end

---Does nothing in dstlab. The server's size is fixed.
---@return number
function NetworkProxy:GetDefaultMaxPlayers(...) end

---Does nothing in dstlab. The server's size is fixed.
---@return number
function NetworkProxy:GetServerMaxPlayers(...) end

---Does nothing in dstlab. There are no snapshots.
---@return number
function NetworkProxy:GetCurrentSnapshot(...) end

---Does nothing in dstlab. The language is fixed.
---@return string
function NetworkProxy:GetLanguageCode(...) end

---Does nothing in dstlab. The country is fixed.
---@return string
function NetworkProxy:GetCountryCode(...) end

---Does nothing in dstlab. There are no skins.
---@return string
function NetworkProxy:GetItemsBranch(...) end

---Does nothing in dstlab. Everyone is an admin.
---@return boolean
function NetworkProxy:GetIsServerAdmin(...) end

---Does nothing in dstlab. Everyone is an admin.
---@return boolean
function NetworkProxy:GetIsUserAdmin(...) end

---Does nothing in dstlab. Everyone is an admin.
---@return boolean
function NetworkProxy:GetServerHasPresentAdmin(...) end

---Does nothing in dstlab. The server is offline, never pauses, and has every option off.
---@return boolean
function NetworkProxy:CanSendInvitation(...) end

---Does nothing in dstlab. The server is offline, never pauses, and has every option off.
---@return boolean
function NetworkProxy:GetAutosaverEnabled(...) end

---Does nothing in dstlab. The server is offline, never pauses, and has every option off.
---@return boolean
function NetworkProxy:GetDefaultClanAdmins(...) end

---Does nothing in dstlab. The server is offline, never pauses, and has every option off.
---@return boolean
function NetworkProxy:GetDefaultClanOnly(...) end

---Does nothing in dstlab. The server is offline, never pauses, and has every option off.
---@return boolean
function NetworkProxy:GetDefaultEncodeUserPath(...) end

---Does nothing in dstlab. The server is offline, never pauses, and has every option off.
---@return boolean
function NetworkProxy:GetDefaultFriendsOnlyServer(...) end

---Does nothing in dstlab. The server is offline, never pauses, and has every option off.
---@return boolean
function NetworkProxy:GetDefaultLANOnlyServer(...) end

---Does nothing in dstlab. The server is offline, never pauses, and has every option off.
---@return boolean
function NetworkProxy:GetDefaultPvpSetting(...) end

---Does nothing in dstlab. The server is offline, never pauses, and has every option off.
---@return boolean
function NetworkProxy:GetDefaultVoteEnabled(...) end

---Does nothing in dstlab. The server is offline, never pauses, and has every option off.
---@return boolean
function NetworkProxy:GetDeferredServerShutdownRequested(...) end

---Does nothing in dstlab. The server is offline, never pauses, and has every option off.
---@return boolean
function NetworkProxy:GetPVPEnabled(...) end

---Does nothing in dstlab. The server is offline, never pauses, and has every option off.
---@return boolean
function NetworkProxy:GetServerClanOnly(...) end

---Does nothing in dstlab. The server is offline, never pauses, and has every option off.
---@return boolean
function NetworkProxy:GetServerFriendsOnly(...) end

---Does nothing in dstlab. The server is offline, never pauses, and has every option off.
---@return boolean
function NetworkProxy:GetServerHasPassword(...) end

---Does nothing in dstlab. The server is offline, never pauses, and has every option off.
---@return boolean
function NetworkProxy:GetServerLANOnly(...) end

---Does nothing in dstlab. The server is offline, never pauses, and has every option off.
---@return boolean
function NetworkProxy:GetServerPVP(...) end

---Does nothing in dstlab. The server is offline, never pauses, and has every option off.
---@return boolean
function NetworkProxy:HasPendingConnection(...) end

---Does nothing in dstlab. The server is offline, never pauses, and has every option off.
---@return boolean
function NetworkProxy:IsClanIDValid(...) end

---Does nothing in dstlab. The server is offline, never pauses, and has every option off.
---@return boolean
function NetworkProxy:IsConsecutiveMatchForPlayer(...) end

---Does nothing in dstlab. The server is offline, never pauses, and has every option off.
---@return boolean
function NetworkProxy:IsDedicatedOfflineCluster(...) end

---Does nothing in dstlab. The server is offline, never pauses, and has every option off.
---@return boolean
function NetworkProxy:IsNetIDPlatformValid(...) end

---Does nothing in dstlab. The server is offline, never pauses, and has every option off.
---@return boolean
function NetworkProxy:IsNetOverlayEnabled(...) end

---Does nothing in dstlab. The server is offline, never pauses, and has every option off.
---@return boolean
function NetworkProxy:IsOnlineMode(...) end

---Does nothing in dstlab. The server is offline, never pauses, and has every option off.
---@return boolean
function NetworkProxy:IsSearchingServers(...) end

---Does nothing in dstlab. The server is offline, never pauses, and has every option off.
---@return boolean
function NetworkProxy:IsServerPaused(...) end

---Does nothing in dstlab. The server is offline, never pauses, and has every option off.
---@return boolean
function NetworkProxy:IsVoiceActive(...) end

---Does nothing in dstlab. The server is offline, never pauses, and has every option off.
---@return boolean
function NetworkProxy:IsWhiteListed(...) end

---Does nothing in dstlab. The server has no listing.
---@return string
function NetworkProxy:GetDefaultClanID(...) end

---Does nothing in dstlab. The server has no listing.
---@return string
function NetworkProxy:GetDefaultServerDescription(...) end

---Does nothing in dstlab. The server has no listing.
---@return string
function NetworkProxy:GetDefaultServerLanguage(...) end

---Does nothing in dstlab. The server has no listing.
---@return string
function NetworkProxy:GetDefaultServerPassword(...) end

---Does nothing in dstlab. The server has no listing.
---@return string
function NetworkProxy:GetNetIdForUser(...) end

---Does nothing in dstlab. The server has no listing.
---@return string
function NetworkProxy:GetServerClanID(...) end

---Does nothing in dstlab. The server has no listing.
---@return string
function NetworkProxy:GetServerDescription(...) end

---Does nothing in dstlab. The server has no listing.
---@return string
function NetworkProxy:GetServerModsDescription(...) end

---Does nothing in dstlab. The server has no listing.
---@return string
function NetworkProxy:GetServerPlaystyle(...) end

---Does nothing in dstlab. There are no friends, bans or snapshots.
---@return table
function NetworkProxy:GetBlacklist(...) end

---Does nothing in dstlab. There are no friends, bans or snapshots.
---@return table
function NetworkProxy:GetFriendsList(...) end

---Does nothing in dstlab. There are no friends, bans or snapshots.
---@return table
function NetworkProxy:GetPartyChatHistory(...) end

---Does nothing in dstlab. There are no friends, bans or snapshots.
---@return table
function NetworkProxy:GetPartyTable(...) end

---Does nothing in dstlab. There are no friends, bans or snapshots.
---@return table
function NetworkProxy:GetServerListings(...) end

---Does nothing in dstlab. There are no friends, bans or snapshots.
---@return table
function NetworkProxy:ListSnapshots(...) end

---Does nothing in dstlab. There are no friends, bans or snapshots.
---@return table
function NetworkProxy:ListSnapshotsInClusterSlot(...) end

---Does nothing in dstlab. Nothing of the kind is kept.
---@return nil
function NetworkProxy:GetClientMetricsForUser(...) end

---Does nothing in dstlab. Nothing of the kind is kept.
---@return nil
function NetworkProxy:GetLocalClientUserSessionFile(...) end

---Does nothing in dstlab. Nothing of the kind is kept.
---@return nil
function NetworkProxy:GetNetworkStatistics(...) end

---Does nothing in dstlab. Nothing of the kind is kept.
---@return nil
function NetworkProxy:GetPlayerSaveLocationInClusterSlot(...) end

---Does nothing in dstlab. Nothing of the kind is kept.
---@return nil
function NetworkProxy:GetServerListing(...) end

---Does nothing in dstlab. Nothing of the kind is kept.
---@return nil
function NetworkProxy:GetUserSessionFileInClusterSlot(...) end

---Does nothing in dstlab. Only the latest save is kept, and nothing rolls back.
function NetworkProxy:BeginSession(...) end

---Does nothing in dstlab. Only the latest save is kept, and nothing rolls back.
function NetworkProxy:CleanupSessionCache(...) end

---Does nothing in dstlab. Only the latest save is kept, and nothing rolls back.
function NetworkProxy:DeleteSession(...) end

---Does nothing in dstlab. Only the latest save is kept, and nothing rolls back.
function NetworkProxy:DeserializeAllLocalUserSessions(...) end

---Does nothing in dstlab. Only the latest save is kept, and nothing rolls back.
function NetworkProxy:DoneLoadingMap(...) end

---Does nothing in dstlab. Only the latest save is kept, and nothing rolls back.
function NetworkProxy:EndWorldSave(...) end

---Does nothing in dstlab. Only the latest save is kept, and nothing rolls back.
function NetworkProxy:IncrementSnapshot(...) end

---Does nothing in dstlab. Only the latest save is kept, and nothing rolls back.
function NetworkProxy:SendResumeRequestToServer(...) end

---Does nothing in dstlab. Only the latest save is kept, and nothing rolls back.
function NetworkProxy:SendWorldResetRequestToServer(...) end

---Does nothing in dstlab. Only the latest save is kept, and nothing rolls back.
function NetworkProxy:SendWorldRollbackRequestToServer(...) end

---Does nothing in dstlab. Only the latest save is kept, and nothing rolls back.
function NetworkProxy:SendWorldSaveRequestToMaster(...) end

---Does nothing in dstlab. Only the latest save is kept, and nothing rolls back.
function NetworkProxy:SetClientCacheSessionIdentifier(...) end

---Does nothing in dstlab. Only the latest save is kept, and nothing rolls back.
function NetworkProxy:SetCurrentSnapshot(...) end

---Does nothing in dstlab. Only the latest save is kept, and nothing rolls back.
function NetworkProxy:StartWorldSave(...) end

---Does nothing in dstlab. Only the latest save is kept, and nothing rolls back.
function NetworkProxy:TruncateSnapshots(...) end

---Does nothing in dstlab. Only the latest save is kept, and nothing rolls back.
function NetworkProxy:TruncateSnapshotsInClusterSlot(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:AnnounceVoteResult(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:Ban(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:BanForTime(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:BeginServerModSetup(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:DiceRoll(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:Disconnect(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:DownloadServerMods(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:Kick(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:LoadPermissionLists(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:NotifyLoadingState(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:SendLobbyCharacterRequestToServer(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:SendSpawnRequestToServer(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:ServerModCollectionSetup(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:ServerModSetup(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:ServerModsDownloadCompleted(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:SetAllowIncomingConnections(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:SetAllowNewPlayersToConnect(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:SetAutopaused(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:SetDefaultGameMode(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:SetGameData(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:SetIsClientInWorld(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:SetIsMatchStarting(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:SetIsWorldResetting(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:SetIsWorldSaving(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:SetLobbyCharacter(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:SetPlayerMuted(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:SetSeason(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:SetServerPaused(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:SetServerPlaystyle(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:SetServerTags(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:SetWorldGenData(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:StartVote(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:StopVote(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:UpdatePlayingWithFriends(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:ViewNetProfile(...) end

---Does nothing in dstlab. There is no lobby, vote or server listing.
function NetworkProxy:Vote(...) end

---The cluster, which is a forest and its caves.
---@class ShardProxy
---@field [string] any
---@overload fun(...): ShardProxy
ShardProxy = {}
TheShard = ShardProxy

---"1" in the forest and "2" in the caves.
---@return string
function ShardProxy:GetShardId() end

---True on the forest's server.
---@return boolean
function ShardProxy:IsMaster() end

---True on the caves' server.
---@return boolean
function ShardProxy:IsSecondary() end

---How many players the other shard has, and how many of them have one of these `USERFLAGS`.
---@param flags? number
---@return integer
---@return integer
function ShardProxy:GetSecondaryShardPlayerCounts(flags) end

---Sends a user whose player was saved and removed to a shard, by default the other one, after this tick.
---@param userid string
---@param shardid? string
function ShardProxy:StartMigration(userid, shardid) end

---Does nothing in dstlab. A journey ends before the next tick.
---@return boolean
function ShardProxy:IsMigrating(...) end

---Does nothing in dstlab. A shard loads between two ticks.
function ShardProxy:SetSecondaryLoading(...) end

---The input devices: a keyboard with a mouse, and one gamepad if attached.
---@class InputProxy
---@field [string] any
---@overload fun(...): InputProxy
InputProxy = {}
TheInputProxy = InputProxy

---1, or 2 with a gamepad.
---@return integer
function InputProxy:GetInputDeviceCount() end

---1 with a gamepad, else 0.
---@return integer
function InputProxy:GetLastActiveControllerIndex() end

---0 for the keyboard, 1 for the gamepad.
---@param device number
---@return integer
function InputProxy:GetInputDeviceType(device) end

---Whether the gamepad is attached.
---@return boolean
function InputProxy:IsAnyControllerActive() end

---Whether the gamepad is attached.
---@return boolean
function InputProxy:IsAnyControllerConnected() end

---True for the keyboard, which is device 0, and for an attached gamepad, which is 1.
---@param device number
---@return boolean
function InputProxy:IsInputDeviceConnected(device) end

---True for the keyboard, which is device 0, and for an attached gamepad, which is 1.
---@param device number
---@return boolean
function InputProxy:IsInputDeviceEnabled(device) end

---The cursor's pixel.
---@return number
---@return number
function InputProxy:GetOSCursorPos() end

---Does nothing in dstlab. Devices have no names.
---@return string
function InputProxy:GetInputDeviceName(...) end

---A control's device, number of keys and key. Only the keyboard's common controls have one, and `sim.key` sets none.
---@param device any
---@param control any
---@return integer
---@return integer
---@return integer?
function InputProxy:GetLocalizedControl(device, control) end

---Does nothing in dstlab. Controls keep their usual keys.
---@return boolean
function InputProxy:HasMappingChanged(...) end

---Does nothing in dstlab. Controls keep their usual keys.
---@return boolean
function InputProxy:IsMainUserChanged(...) end

---Does nothing in dstlab. Controls keep their usual keys.
---@return boolean
function InputProxy:OpenVirtualKeyboard(...) end

---Does nothing in dstlab. Controls keep their usual keys.
---@return string
function InputProxy:SaveControls(...) end

---Does nothing in dstlab. Controls keep their usual keys.
function InputProxy:ApplyControlMapping(...) end

---Does nothing in dstlab. Controls keep their usual keys.
function InputProxy:CancelMapping(...) end

---Does nothing in dstlab. Controls keep their usual keys.
function InputProxy:CloseVirtualKeyboard(...) end

---Does nothing in dstlab. Controls keep their usual keys.
function InputProxy:CopyControlMapping(...) end

---Does nothing in dstlab. Controls keep their usual keys.
function InputProxy:EnableInputDevice(...) end

---Does nothing in dstlab. Controls keep their usual keys.
function InputProxy:LoadControls(...) end

---Does nothing in dstlab. Controls keep their usual keys.
function InputProxy:LoadCurrentControlMapping(...) end

---Does nothing in dstlab. Controls keep their usual keys.
function InputProxy:LoadDefaultControlMapping(...) end

---Does nothing in dstlab. Controls keep their usual keys.
function InputProxy:MapControl(...) end

---Does nothing in dstlab. Controls keep their usual keys.
function InputProxy:StartMappingControls(...) end

---Does nothing in dstlab. Controls keep their usual keys.
function InputProxy:StopMappingControls(...) end

---Does nothing in dstlab. Controls keep their usual keys.
function InputProxy:UnMapControl(...) end

---Does nothing in dstlab. There is no real device.
function InputProxy:AddVibration(...) end

---Does nothing in dstlab. There is no real device.
function InputProxy:EnableVibration(...) end

---Does nothing in dstlab. There is no real device.
function InputProxy:FlushInput(...) end

---Does nothing in dstlab. There is no real device.
function InputProxy:RemoveVibration(...) end

---Does nothing in dstlab. There is no real device.
function InputProxy:SetCursorVisible(...) end

---Does nothing in dstlab. There is no real device.
function InputProxy:SetOSCursorPos(...) end

---Does nothing in dstlab. There is no real device.
function InputProxy:StopVibration(...) end

---The account's skins and unlocks, of which there are none.
---@class InventoryProxy
---@field [string] any
---@overload fun(...): InventoryProxy
InventoryProxy = {}
TheInventory = InventoryProxy

---Does nothing in dstlab. There is no account.
---@return boolean
function InventoryProxy:CheckClientOwnership(...) end

---Does nothing in dstlab. There is no account.
---@return boolean
function InventoryProxy:CheckOwnership(...) end

---Does nothing in dstlab. There is no account.
---@return boolean
function InventoryProxy:CheckOwnershipGetLatest(...) end

---Does nothing in dstlab. There is no account.
---@return boolean
function InventoryProxy:HasDownloadedInventory(...) end

---Does nothing in dstlab. There is no account.
---@return boolean
function InventoryProxy:HasSupportForOfflineSkins(...) end

---Does nothing in dstlab. There is no account.
---@return boolean
function InventoryProxy:IsAchievementUnlocked(...) end

---Does nothing in dstlab. There is no account.
---@return boolean
function InventoryProxy:IsDownloadingInventory(...) end

---Does nothing in dstlab. There is no account.
---@return number
function InventoryProxy:GetClientGiftCount(...) end

---Does nothing in dstlab. There is no account.
---@return number
function InventoryProxy:GetCurrencyAmount(...) end

---Does nothing in dstlab. There is no account.
---@return number
function InventoryProxy:GetKleiPointsAmount(...) end

---Does nothing in dstlab. There is no account.
---@return number
function InventoryProxy:GetOwnedItemCount(...) end

---Does nothing in dstlab. There is no account.
---@return number
function InventoryProxy:GetOwnedItemCountForCommerce(...) end

---Does nothing in dstlab. There is no account.
---@return number
function InventoryProxy:GetVirtualIAPCurrencyAmount(...) end

---Does nothing in dstlab. There is no account.
---@return number
function InventoryProxy:GetWXP(...) end

---Does nothing in dstlab. There is no account.
---@return number
function InventoryProxy:GetWXPLevel(...) end

---Does nothing in dstlab. There is no account.
---@return table
function InventoryProxy:GetAllUnlockedAchievements(...) end

---Does nothing in dstlab. There is no account.
---@return table
function InventoryProxy:GetClientUnlockableItems(...) end

---Does nothing in dstlab. There is no account.
---@return table
function InventoryProxy:GetFullInventory(...) end

---Does nothing in dstlab. There is no account.
---@return table
function InventoryProxy:GetLocalCookBook(...) end

---Does nothing in dstlab. There is no account.
---@return table
function InventoryProxy:GetLocalGenericKV(...) end

---Does nothing in dstlab. There is no account.
---@return table
function InventoryProxy:GetLocalPlantRegistry(...) end

---Does nothing in dstlab. There is no account.
---@return table
function InventoryProxy:GetLocalSkillTree(...) end

---Does nothing in dstlab. There is no account.
---@return table
function InventoryProxy:GetUnlockableItems(...) end

---Does nothing in dstlab. There is no account.
---@return table
function InventoryProxy:GetUnopenedEntitlementItems(...) end

---Does nothing in dstlab. There is no account.
---@return table
function InventoryProxy:GetUnopenedItems(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:AddCookBookKey(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:AddEmoji(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:AddFreeItemForEveryone(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:AddGenericKVKey(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:AddPlantRegistryKey(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:AddRestrictedBuildFromLua(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:AddScrapbook0Key(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:AddScrapbook1Key(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:AddScrapbook2Key(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:AddScrapbook3Key(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:AddScrapbook4Key(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:AddScrapbook5Key(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:AddScrapbook6Key(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:AddScrapbook7Key(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:AddScrapbook8Key(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:AddScrapbook9Key(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:AddScrapbook10Key(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:AddScrapbook11Key(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:AddScrapbook12Key(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:AddScrapbook13Key(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:AddScrapbook14Key(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:AddScrapbook15Key(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:AddSkillTreeKey(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:AddSkinDLCInput(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:AddSkinLinkInput(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:AddSkinSetInput(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:CancelGetAllItems(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:ClearSkinsDataset(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:ForceLoadOfflineCache(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:GetAutoBoxItem(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:LookupSkinname(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:SetAchievementTempUnlocked(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:SetCookBookValue(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:SetGenericKVValue(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:SetItemOpened(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:SetLocalVanityItems(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:SetPlantRegistryValue(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:SetSkillTreeValue(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:SetStorageValueMulti(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:StartGetAllItems(...) end

---Does nothing in dstlab. There is no account.
function InventoryProxy:ValidateWithSignature(...) end

---The skin shop.
---@class ItemServerProxy
---@field [string] any
---@overload fun(...): ItemServerProxy
ItemServerProxy = {}
TheItems = ItemServerProxy

---Does nothing in dstlab. There is no account.
---@return table
function ItemServerProxy:GetIAPDefs(...) end

---Does nothing in dstlab. There is no account.
---@return table
function ItemServerProxy:GetOwnedEntitlements(...) end

---Does nothing in dstlab. There is no account.
---@return number
function ItemServerProxy:GetBarterBuyPrice(...) end

---Does nothing in dstlab. There is no account.
---@return number
function ItemServerProxy:GetBarterSellPrice(...) end

---Does nothing in dstlab. There is no account.
---@return number
function ItemServerProxy:GetLevelForWXP(...) end

---Does nothing in dstlab. There is no account.
---@return number
function ItemServerProxy:GetWXPForLevel(...) end

---Does nothing in dstlab. There is no account.
---@return boolean
function ItemServerProxy:IsBarterQueueEnabled(...) end

---Does nothing in dstlab. There is no account.
function ItemServerProxy:ReportCrowGame(...) end

---Does nothing in dstlab. There is no account.
function ItemServerProxy:ReportCrowKidGame(...) end

---Does nothing in dstlab. There is no account.
function ItemServerProxy:ReportEventProgress(...) end

---Does nothing in dstlab. There is no account.
function ItemServerProxy:ReportRedbirdGame(...) end

---Does nothing in dstlab. There is no account.
function ItemServerProxy:ReportSnowbirdGame(...) end

---The console's system software.
---@class SystemService
---@field [string] any
---@overload fun(...): SystemService
SystemService = {}
TheSystemService = SystemService

---Does nothing in dstlab. There is no console.
---@return boolean
function SystemService:IsAutosaveEnabled(...) end

---Does nothing in dstlab. There is no console.
---@return boolean
function SystemService:IsBugReportRunning(...) end

---Does nothing in dstlab. There is no console.
---@return boolean
function SystemService:IsDisplaySafeAreaAdjusted(...) end

---Does nothing in dstlab. There is no console.
---@return boolean
function SystemService:IsStorageEnabled(...) end

---Does nothing in dstlab. There is no console.
function SystemService:EnableAutosave(...) end

---Does nothing in dstlab. There is no console.
function SystemService:EnableStorage(...) end

---Does nothing in dstlab. There is no console.
function SystemService:GetLanguage(...) end

---Does nothing in dstlab. There is no console.
function SystemService:SetStalling(...) end

---Does nothing in dstlab. There is no console.
function SystemService:StopDedicatedServers(...) end

---Achievements.
---@class GameService
---@field [string] any
---@overload fun(...): GameService
GameService = {}
TheGameService = GameService

---Does nothing in dstlab. There is no account.
function GameService:AwardAchievement(...) end

---Does nothing in dstlab. There is no account.
function GameService:NotifyPresence(...) end

---Does nothing in dstlab. There is no account.
function GameService:NotifyProgress(...) end

---Does nothing in dstlab. There is no account.
function GameService:RegisterAchievement(...) end

---The gamepad's rumble.
---@class Haptics
---@field [string] any
---@overload fun(...): Haptics
Haptics = {}
TheHaptics = Haptics

---Does nothing in dstlab. There is no real device.
function Haptics:EnableVibration(...) end

---Does nothing in dstlab. There is no real device.
function Haptics:PauseEffects(...) end

---Does nothing in dstlab. There is no real device.
function Haptics:RegisterEffect(...) end

---Does nothing in dstlab. There is no real device.
function Haptics:UpdateDevice(...) end

---Groups of tiles, for drawing and collisions. The script layer adds `IsLandTile` and its kin.
---@class TileGroupManagerProxy
---@field [string] any
---@overload fun(...): TileGroupManagerProxy
TileGroupManagerProxy = {}
TileGroupManager = TileGroupManagerProxy

---A new number that stands for it.
---@return integer
function TileGroupManagerProxy:AddTileGroup() end

---Does nothing in dstlab. Land, ocean and void go by the game's fixed ranges of numbers.
function TileGroupManagerProxy:AddInvalidTile(...) end

---Does nothing in dstlab. Land, ocean and void go by the game's fixed ranges of numbers.
function TileGroupManagerProxy:AddValidTile(...) end

---Does nothing in dstlab. Land, ocean and void go by the game's fixed ranges of numbers.
function TileGroupManagerProxy:SetDefaultImpassableTile(...) end

---Does nothing in dstlab. Land, ocean and void go by the game's fixed ranges of numbers.
function TileGroupManagerProxy:SetFakeGroundTile(...) end

---Does nothing in dstlab. Land, ocean and void go by the game's fixed ranges of numbers.
function TileGroupManagerProxy:SetInvalidTile(...) end

---Does nothing in dstlab. Land, ocean and void go by the game's fixed ranges of numbers.
function TileGroupManagerProxy:SetInvisibleTile(...) end

---Does nothing in dstlab. Land, ocean and void go by the game's fixed ranges of numbers.
function TileGroupManagerProxy:SetIsImpassableTileGroup(...) end

---Does nothing in dstlab. Land, ocean and void go by the game's fixed ranges of numbers.
function TileGroupManagerProxy:SetIsInvalidTileGroup(...) end

---Does nothing in dstlab. Land, ocean and void go by the game's fixed ranges of numbers.
function TileGroupManagerProxy:SetIsLandTileGroup(...) end

---Does nothing in dstlab. Land, ocean and void go by the game's fixed ranges of numbers.
function TileGroupManagerProxy:SetIsNoiseTileGroup(...) end

---Does nothing in dstlab. Land, ocean and void go by the game's fixed ranges of numbers.
function TileGroupManagerProxy:SetIsOceanTileGroup(...) end

---Does nothing in dstlab. Land, ocean and void go by the game's fixed ranges of numbers.
function TileGroupManagerProxy:SetIsTransparentOceanTileGroup(...) end

---Does nothing in dstlab. Land, ocean and void go by the game's fixed ranges of numbers.
function TileGroupManagerProxy:SetNoGroundOverlays(...) end

---Does nothing in dstlab. Land, ocean and void go by the game's fixed ranges of numbers.
function TileGroupManagerProxy:SetValidTileRange(...) end

---The shadows of canopies.
---@class ShadeRendererProxy
---@field [string] any
---@overload fun(...): ShadeRendererProxy
ShadeRendererProxy = {}
ShadeRenderer = ShadeRendererProxy

---A new number that stands for it.
---@return integer
function ShadeRendererProxy:CreateShadeType() end

---A new number that stands for it.
---@return integer
function ShadeRendererProxy:SpawnShade() end

---Does nothing in dstlab. Nothing is drawn.
function ShadeRendererProxy:Enable(...) end

---Does nothing in dstlab. Nothing is drawn.
function ShadeRendererProxy:RemoveShade(...) end

---Does nothing in dstlab. Nothing is drawn.
function ShadeRendererProxy:SetShadeMaxRotation(...) end

---Does nothing in dstlab. Nothing is drawn.
function ShadeRendererProxy:SetShadeMaxTranslation(...) end

---Does nothing in dstlab. Nothing is drawn.
function ShadeRendererProxy:SetShadeRotationSpeed(...) end

---Does nothing in dstlab. Nothing is drawn.
function ShadeRendererProxy:SetShadeStrength(...) end

---Does nothing in dstlab. Nothing is drawn.
function ShadeRendererProxy:SetShadeTexture(...) end

---Does nothing in dstlab. Nothing is drawn.
function ShadeRendererProxy:SetShadeTranslationSpeed(...) end

---Does nothing in dstlab. Nothing is drawn.
function ShadeRendererProxy:Update(...) end

---The lists of files that the Workshop adds to mods.
---@class ManifestManagerProxy
---@field [string] any
---@overload fun(...): ManifestManagerProxy
ManifestManagerProxy = {}
ManifestManager = ManifestManagerProxy

---Does nothing in dstlab. A mod's files are found as they are.
function ManifestManagerProxy:LoadModManifest(...) end

---Does nothing in dstlab. A mod's files are found as they are.
function ManifestManagerProxy:UnloadModManifest(...) end

---@class bit
---@field [string] any
---@overload fun(...): bit
bit = {}

---The bits that all have.
---@param a number
---@param ... integer
---@return integer
function bit.band(a, ...) end

---The bits that any has.
---@param a number
---@param ... integer
---@return integer
function bit.bor(a, ...) end

---The bits that an odd number have.
---@param a number
---@param ... integer
---@return integer
function bit.bxor(a, ...) end

---The bits that it lacks.
---@param a number
---@return integer
function bit.bnot(a) end

---Shifts towards the high bits.
---@param a number
---@param by number
---@return integer
function bit.lshift(a, by) end

---Shifts towards the low bits.
---@param a number
---@param by number
---@return integer
function bit.rshift(a, by) end

---@type string
PLATFORM = nil

---@type string
DIST_PLATFORM = nil

---@type string
BRANCH = nil

---@type string
CONFIGURATION = nil

---@type string
APP_VERSION = nil

---@type string
APP_REGION = nil

---@type string
APP_ARCHITECTURE = nil

---@type string
APP_OS_ARCHITECTURE = nil

---@type string
CWD = nil

---@type string
MODS_ROOT = nil

---@type boolean
MODS_ENABLED = nil

---@type boolean
RUN_GLOBAL_INIT = nil

---@type boolean
USE_SESSION_METADATA = nil

---@type boolean
CONSOLE_ENABLED = nil

---@type boolean
IS_STEAM_DECK = nil

---@type boolean
PRINT_TEXTURE_INFO = nil

---@type boolean
TRUE_DEDICATED_SERVER = nil

---Declares a net variable that holds true or false. Both sides have to declare it alike.
---@param guid number
---@param name string
---@param dirtyevent? string
---@return NetVariable
function net_bool(guid, name, dirtyevent) end

---Declares a net variable that holds a whole number from 0 to 7. Both sides have to declare it alike.
---@param guid number
---@param name string
---@param dirtyevent? string
---@return NetVariable
function net_tinybyte(guid, name, dirtyevent) end

---Declares a net variable that holds a whole number from 0 to 63. Both sides have to declare it alike.
---@param guid number
---@param name string
---@param dirtyevent? string
---@return NetVariable
function net_smallbyte(guid, name, dirtyevent) end

---Declares a net variable that holds a whole number from 0 to 255. Both sides have to declare it alike.
---@param guid number
---@param name string
---@param dirtyevent? string
---@return NetVariable
function net_byte(guid, name, dirtyevent) end

---Declares a net variable that holds a whole number from -32767 to 32767. Both sides have to declare it alike.
---@param guid number
---@param name string
---@param dirtyevent? string
---@return NetVariable
function net_shortint(guid, name, dirtyevent) end

---Declares a net variable that holds a whole number from 0 to 65535. Both sides have to declare it alike.
---@param guid number
---@param name string
---@param dirtyevent? string
---@return NetVariable
function net_ushortint(guid, name, dirtyevent) end

---Declares a net variable that holds a whole number from -2147483647 to 2147483647. Both sides have to declare it alike.
---@param guid number
---@param name string
---@param dirtyevent? string
---@return NetVariable
function net_int(guid, name, dirtyevent) end

---Declares a net variable that holds a whole number from 0 to 4294967295. Both sides have to declare it alike.
---@param guid number
---@param name string
---@param dirtyevent? string
---@return NetVariable
function net_uint(guid, name, dirtyevent) end

---Declares a net variable that holds a number, rounded to 32 bits. Both sides have to declare it alike.
---@param guid number
---@param name string
---@param dirtyevent? string
---@return NetVariable
function net_float(guid, name, dirtyevent) end

---Declares a net variable that holds the hash of a string; it reads as a number. Both sides have to declare it alike.
---@param guid number
---@param name string
---@param dirtyevent? string
---@return NetVariable
function net_hash(guid, name, dirtyevent) end

---Declares a net variable that holds a string. Both sides have to declare it alike.
---@param guid number
---@param name string
---@param dirtyevent? string
---@return NetVariable
function net_string(guid, name, dirtyevent) end

---Declares a net variable that holds an entity, or nil; on a client it reads nil until that entity has arrived. Both sides have to declare it alike.
---@param guid number
---@param name string
---@param dirtyevent? string
---@return NetVariable
function net_entity(guid, name, dirtyevent) end

---Declares a net variable that holds a list of up to 31 whole numbers from 0 to 255. Both sides have to declare it alike.
---@param guid number
---@param name string
---@param dirtyevent? string
---@return NetVariable
function net_bytearray(guid, name, dirtyevent) end

---Declares a net variable that holds a list of up to 31 whole numbers from 0 to 63. Both sides have to declare it alike.
---@param guid number
---@param name string
---@param dirtyevent? string
---@return NetVariable
function net_smallbytearray(guid, name, dirtyevent) end

---Declares a net variable that holds a list of up to 31 whole numbers from 0 to 65535. Both sides have to declare it alike.
---@param guid number
---@param name string
---@param dirtyevent? string
---@return NetVariable
function net_ushortarray(guid, name, dirtyevent) end

---The UTF-8 of these code points.
---@param ... integer
---@return string
function utf8char(...) end

---The number of characters.
---@param text string
---@return integer
function utf8strlen(text) end

---`string.sub` by characters.
---@param text string
---@param first? number
---@param last? number
---@return string
function utf8substr(text, first, last) end

---In upper case.
---@param text string
---@return string
function utf8strtoupper(text) end

---In lower case.
---@param text string
---@return string
function utf8strtolower(text) end

---`a < b`, byte by byte.
---@param a string
---@param b string
---@return boolean
function stringidsorter(a, b) end

---Whether the text holds every word of the search.
---@param search string
---@param text string
---@return boolean
function string_search_subwords(search, text) end

---Compiles a file under `scripts/` or `../mods/`. Gives the message for a syntax error, and nil for no file.
---@param path string
---@return function|string|nil
function kleiloadlua(path) end

---Whether a mod or the game has the file.
---@param path string
---@return boolean
function kleifileexists(path) end

---Does nothing in dstlab. Mods' files are found as they are.
function kleiregistermods(...) end

---Does nothing in dstlab. The Forge's and the Gorge's server code is not shipped, so its functions do nothing.
---@return table
function requireeventfile() end

---The game's 32-bit hash of a name, whatever its letter case.
---@param text string|number
---@return integer
function hash(text) end

---A 16-bit hash of a name.
---@param text string|number
---@return integer
function smallhash(text) end

---Its arguments as a list.
---@param ... any
---@return any[]
function toarray(...) end

---Its arguments as a list, or nil for none.
---@param ... any
---@return any[]?
function toarrayornil(...) end

---An empty table.
---@return table
function createTable() end

---`a - b` in degrees, the short way round.
---@param a number
---@param b number
---@return number
function anglediff(a, b) end

---Does nothing in dstlab. There is no noise.
---@return number
function perlin(...) end

---Seconds, as `os.clock` counts them.
---@return number
function walltime() end

---Seconds, as `os.clock` counts them.
---@return number
function getrealtime() end

---@type table
CHARACTERLIST = nil

---@type table
CurrentRelease = nil

---@type table
GLOBAL = nil

---@type string
MODROOT = nil

---@type table
Prefabs = nil

---@type table
ReleaseID = nil

---@type table
env = nil

---@type table
modinfo = nil

---@type string
modname = nil

---@type table
postinitdata = nil

---@type table
postinitfns = nil

---@return any ...
function AddAction(first, text, fn, ...) end

---@return any ...
function AddBrainPostInit(...) end

---@return any ...
function AddCharacterRecipe(...) end

---@return any ...
function AddClassPostConstruct(path, hook, ...) end

---@return any ...
function AddComponentAction(kind, component, fn, ...) end

---@return any ...
function AddComponentPostInit(name, value, ...) end

---@return any ...
function AddCookerRecipe(...) end

---@return any ...
function AddCustomizeGroup(...) end

---@return any ...
function AddCustomizeItem(...) end

---@return any ...
function AddDeconstructRecipe(name, ingredients, ...) end

---Does nothing in dstlab.
---@return any ...
function AddFalloffTexture(...) end

---@return any ...
function AddGameMode(...) end

---@return any ...
function AddGamePostInit(hook, ...) end

---@return any ...
function AddGlobalClassPostConstruct(path, name, hook, ...) end

---@return any ...
function AddIngredientValues(...) end

---@return any ...
function AddLevel(...) end

---@return any ...
function AddLevelPreInit(...) end

---@return any ...
function AddLevelPreInitAny(...) end

---Does nothing in dstlab.
---@return any ...
function AddLoadingTip(...) end

---@return any ...
function AddLocation(...) end

---Does nothing in dstlab.
---@return any ...
function AddMinimapAtlas(...) end

---@return any ...
function AddModCharacter(name, gender, ...) end

---@return any ...
function AddModShadersInit(...) end

---@return any ...
function AddModShadersSortAndEnable(...) end

---@return any ...
function AddPlayerPostInit(hook, ...) end

---@return any ...
function AddPopup(id, ...) end

---@return any ...
function AddPrefabPostInit(name, value, ...) end

---@return any ...
function AddPrefabPostInitAny(hook, ...) end

---Does nothing in dstlab.
---@return any ...
function AddPrototyperDef(...) end

---@return any ...
function AddRecipe(...) end

---@return any ...
function AddRecipe2(...) end

---@return any ...
function AddRecipeFilter(filter, ...) end

---@return any ...
function AddRecipePostInit(name, hook, ...) end

---@return any ...
function AddRecipePostInitAny(hook, ...) end

---@return any ...
function AddRecipeTab(str, sort, icon_atlas, icon, owner_tag, ...) end

---@return any ...
function AddRecipeToFilter(name, filtername, ...) end

---@return any ...
function AddRoom(...) end

---@return any ...
function AddRoomPreInit(...) end

---@return any ...
function AddSimPostInit(hook, ...) end

---@return any ...
function AddStartLocation(...) end

---@return any ...
function AddStategraphActionHandler(name, value, ...) end

---@return any ...
function AddStategraphEvent(name, value, ...) end

---@return any ...
function AddStategraphPostInit(name, value, ...) end

---@return any ...
function AddStategraphState(name, value, ...) end

---@return any ...
function AddTask(...) end

---@return any ...
function AddTaskPreInit(...) end

---@return any ...
function AddTaskSet(...) end

---@return any ...
function AddTaskSetPreInit(...) end

---@return any ...
function AddTaskSetPreInitAny(...) end

---@return any ...
function AddTile(name, range, ...) end

---@return any ...
function AddUserCommand(...) end

---@return any ...
function AddVoteCommand(...) end

---Does nothing in dstlab.
---@return any ...
function ChangeFalloffRenderOrder(...) end

---Does nothing in dstlab.
---@return any ...
function ChangeMiniMapTileRenderOrder(...) end

---Does nothing in dstlab.
---@return any ...
function ChangeTileRenderOrder(...) end

---Does nothing in dstlab.
---@return any ...
function ExcludeClothingSymbolForModCharacter(...) end

---@return any ...
function GetCustomizeDescription(...) end

---@return any ...
function GetModConfigData(option, ...) end

---@return any ...
function LoadPOFile(path, language, ...) end

---@return any ...
function Recipe(...) end

---Does nothing in dstlab.
---@return any ...
function RegisterScrapbookIconAtlas(...) end

---Does nothing in dstlab.
---@return any ...
function RegisterSkilltreeBGForCharacter(...) end

---Does nothing in dstlab.
---@return any ...
function RegisterSkilltreeIconsAtlas(...) end

---@return any ...
function RegisterTileRange(...) end

---Does nothing in dstlab.
---@return any ...
function ReloadPreloadAssets(...) end

---Does nothing in dstlab.
---@return any ...
function RemapSoundEvent(...) end

---@return any ...
function RemoveCustomizeGroup(...) end

---@return any ...
function RemoveCustomizeItem(...) end

---@return any ...
function RemoveDefaultCharacter(name, ...) end

---Does nothing in dstlab.
---@return any ...
function RemoveLoadingTip(...) end

---Does nothing in dstlab.
---@return any ...
function RemoveRemapSoundEvent(...) end

---Does nothing in dstlab.
---@return any ...
function SetFalloffProperty(...) end

---Does nothing in dstlab.
---@return any ...
function SetLoadingTipCategoryIcon(...) end

---Does nothing in dstlab.
---@return any ...
function SetLoadingTipCategoryWeights(...) end

---Does nothing in dstlab.
---@return any ...
function SetMiniMapTileProperty(...) end

---Does nothing in dstlab.
---@return any ...
function SetModHUDFocus(...) end

---Does nothing in dstlab.
---@return any ...
function SetTileProperty(...) end

---@return any ...
function modimport(name, ...) end

---@return any ...
function print(...) end

---@type table
ACTIONS = nil

---@type table
ACTIONS_BY_ACTION_CODE = nil

---@type table
ACTIONS_MAP_REMAP = nil

---@type table
ACTION_FILTER_PRIORITIES = nil

---@type table
ACTION_IDS = nil

---@type table
ACTION_MOD_IDS = nil

---@type table
ALL_DLC_TABLE = nil

---@type table
ALL_HAT_PREFAB_NAMES = nil

---@type number
ALT_RENDERPATH = nil

---@type number
ANCHOR_BOTTOM = nil

---@type number
ANCHOR_LEFT = nil

---@type number
ANCHOR_MIDDLE = nil

---@type number
ANCHOR_RIGHT = nil

---@type number
ANCHOR_TOP = nil

---@type table
ANIM_ORIENTATION = nil

---@type table
ANIM_SORT_ORDER = nil

---@type table
ANIM_SORT_ORDER_BELOW_GROUND = nil

---@type number
ANNOUNCEMENT_FADE_TIME = nil

---@type table
ANNOUNCEMENT_ICONS = nil

---@type number
ANNOUNCEMENT_LIFETIME = nil

---@type number
ANNOUNCEMENT_QUEUE_SIZE = nil

---@type boolean
AUTOSPAWN_MASTER_SECONDARY = nil

---@type table
AXISALIGNMENT_VALUES = nil

---@type table
Action = nil

---@type table
ActionHandler = nil

---@type table
AllPlayers = nil

---@type table
AllRecipes = nil

---@type table
Asset = nil

---@type table
BACKEND_PREFABS = nil

---@type number
BACK_BUTTON_X = nil

---@type number
BACK_BUTTON_Y = nil

---@type table
BEEFALO_HIDE_SYMBOLS = nil

---@type table
BERNIEALLEGIANCE = nil

---@type table
BGCOLOURS = nil

---@type table
BLACK = nil

---@type table
BLENDMODE = nil

---@type string
BODYTEXTFONT = nil

---@type table
BROWN = nil

---@type table
BUILDMODE = nil

---@type string
BUTTONFONT = nil

---@type table
CAMERASHAKE = nil

---@type boolean
CAN_USE_DBUI = nil

---@type table
CARRAT_MUSIC_STATES = nil

---@type table
CA_SEED_MODE = nil

---@type table
CHARACTER_BUTTON_OFFSET = nil

---@type table
CHARACTER_BUTTON_SCALE = nil

---@type table
CHARACTER_COLOURS = nil

---@type table
CHARACTER_GENDERS = nil

---@type table
CHARACTER_INGREDIENT = nil

---@type number
CHARACTER_INGREDIENT_SEG = nil

---@type table
CHARACTER_VIDEOS = nil

---@type table
CHARLIERESIDUE_MAP_ACTIONS = nil

---@type string
CHATFONT = nil

---@type string
CHATFONT_OUTLINE = nil

---@type table
CHATPRIORITIES = nil

---@type boolean
CHEATS_ENABLED = nil

---@type table
CIRCUIT_BARS = nil

---@type table
CIRCUIT_BARS_LOOKUP = nil

---@type table
CLIENTAUTHORITATIVESETTINGS = nil

---@type table
CLIENT_MOD_RPC = nil

---@type table
CLIENT_MOD_RPC_HANDLERS = nil

---@type table
CLIENT_RPC = nil

---@type number
CLOUD_SAVES_SAVE_OFFSET = nil

---@type string
CODEFONT = nil

---@type table
COLLISION = nil

---@type table
COMMAND_PERMISSION = nil

---@type table
COMMAND_RESULT = nil

---@type table
CONTAINERTEST = nil

---@type number
CONTAINER_AUTOCLOSE_DISTANCE = nil

---@type number
CONTROL_ACCEPT = nil

---@type number
CONTROL_ACTION = nil

---@type number
CONTROL_ATTACK = nil

---@type number
CONTROL_AXISALIGNEDPLACEMENT_CYCLEGRID = nil

---@type number
CONTROL_AXISALIGNEDPLACEMENT_TOGGLEMOD = nil

---@type number
CONTROL_CAM_AND_INV_MODIFIER = nil

---@type number
CONTROL_CANCEL = nil

---@type number
CONTROL_CHARACTER_COMMAND_WHEEL = nil

---@type number
CONTROL_CONTROLLER_ACTION = nil

---@type number
CONTROL_CONTROLLER_ALTACTION = nil

---@type number
CONTROL_CONTROLLER_ATTACK = nil

---@type number
CONTROL_CRAFTING_MODIFIER = nil

---@type number
CONTROL_CRAFTING_PINLEFT = nil

---@type number
CONTROL_CRAFTING_PINRIGHT = nil

---@type number
CONTROL_CUSTOM_START = nil

---@type number
CONTROL_FOCUS_DOWN = nil

---@type number
CONTROL_FOCUS_LEFT = nil

---@type number
CONTROL_FOCUS_RIGHT = nil

---@type number
CONTROL_FOCUS_UP = nil

---@type number
CONTROL_FORCE_ATTACK = nil

---@type number
CONTROL_FORCE_INSPECT = nil

---@type number
CONTROL_FORCE_STACK = nil

---@type number
CONTROL_FORCE_TRADE = nil

---@type number
CONTROL_INSPECT = nil

---@type number
CONTROL_INSPECT_SELF = nil

---@type number
CONTROL_INVENTORY_DOWN = nil

---@type number
CONTROL_INVENTORY_DROP = nil

---@type number
CONTROL_INVENTORY_EXAMINE = nil

---@type number
CONTROL_INVENTORY_LEFT = nil

---@type number
CONTROL_INVENTORY_RIGHT = nil

---@type number
CONTROL_INVENTORY_UP = nil

---@type number
CONTROL_INVENTORY_USEONSCENE = nil

---@type number
CONTROL_INVENTORY_USEONSELF = nil

---@type number
CONTROL_INV_1 = nil

---@type number
CONTROL_INV_10 = nil

---@type number
CONTROL_INV_11 = nil

---@type number
CONTROL_INV_12 = nil

---@type number
CONTROL_INV_13 = nil

---@type number
CONTROL_INV_14 = nil

---@type number
CONTROL_INV_15 = nil

---@type number
CONTROL_INV_2 = nil

---@type number
CONTROL_INV_3 = nil

---@type number
CONTROL_INV_4 = nil

---@type number
CONTROL_INV_5 = nil

---@type number
CONTROL_INV_6 = nil

---@type number
CONTROL_INV_7 = nil

---@type number
CONTROL_INV_8 = nil

---@type number
CONTROL_INV_9 = nil

---@type number
CONTROL_MAP = nil

---@type number
CONTROL_MAP_ZOOM_IN = nil

---@type number
CONTROL_MAP_ZOOM_OUT = nil

---@type number
CONTROL_MENU_BACK = nil

---@type number
CONTROL_MENU_L2 = nil

---@type number
CONTROL_MENU_MISC_1 = nil

---@type number
CONTROL_MENU_MISC_2 = nil

---@type number
CONTROL_MENU_MISC_3 = nil

---@type number
CONTROL_MENU_MISC_4 = nil

---@type number
CONTROL_MENU_R2 = nil

---@type number
CONTROL_MENU_START = nil

---@type number
CONTROL_MOVE_DOWN = nil

---@type number
CONTROL_MOVE_LEFT = nil

---@type number
CONTROL_MOVE_RIGHT = nil

---@type number
CONTROL_MOVE_UP = nil

---@type number
CONTROL_NEXTVALUE = nil

---@type number
CONTROL_OPEN_COMMAND_WHEEL = nil

---@type number
CONTROL_OPEN_CRAFTING = nil

---@type number
CONTROL_OPEN_DEBUG_CONSOLE = nil

---@type number
CONTROL_OPEN_DEBUG_MENU = nil

---@type number
CONTROL_OPEN_INVENTORY = nil

---@type number
CONTROL_PAUSE = nil

---@type number
CONTROL_PRESET_DPAD_DOWN = nil

---@type number
CONTROL_PRESET_DPAD_LEFT = nil

---@type number
CONTROL_PRESET_DPAD_RIGHT = nil

---@type number
CONTROL_PRESET_DPAD_UP = nil

---@type number
CONTROL_PRESET_RSTICK_DOWN = nil

---@type number
CONTROL_PRESET_RSTICK_LEFT = nil

---@type number
CONTROL_PRESET_RSTICK_RIGHT = nil

---@type number
CONTROL_PRESET_RSTICK_UP = nil

---@type number
CONTROL_PREVVALUE = nil

---@type number
CONTROL_PRIMARY = nil

---@type number
CONTROL_PUTSTACK = nil

---@type number
CONTROL_ROTATE_LEFT = nil

---@type number
CONTROL_ROTATE_RIGHT = nil

---@type number
CONTROL_SCHEME_CAM_AND_INV = nil

---@type number
CONTROL_SCROLLBACK = nil

---@type number
CONTROL_SCROLLFWD = nil

---@type number
CONTROL_SECONDARY = nil

---@type number
CONTROL_SERVER_PAUSE = nil

---@type number
CONTROL_SHOW_PLAYER_STATUS = nil

---@type number
CONTROL_SKIN_PRESETS = nil

---@type number
CONTROL_SPLITSTACK = nil

---@type number
CONTROL_START_EMOJI = nil

---@type number
CONTROL_TARGET_CYCLE = nil

---@type number
CONTROL_TARGET_LOCK = nil

---@type number
CONTROL_TOGGLE_DEBUGRENDER = nil

---@type number
CONTROL_TOGGLE_LOG = nil

---@type number
CONTROL_TOGGLE_PLAYER_STATUS = nil

---@type number
CONTROL_TOGGLE_SAY = nil

---@type number
CONTROL_TOGGLE_SLASH_COMMAND = nil

---@type number
CONTROL_TOGGLE_WHISPER = nil

---@type number
CONTROL_TRADEITEM = nil

---@type number
CONTROL_TRADESTACK = nil

---@type number
CONTROL_USE_ITEM_ON_ITEM = nil

---@type number
CONTROL_ZOOM_IN = nil

---@type number
CONTROL_ZOOM_OUT = nil

---@type table
COOKER_INGREDIENT_MEDIUM = nil

---@type table
COOKER_INGREDIENT_MEDIUM_ICE = nil

---@type table
COOKER_INGREDIENT_SMALL = nil

---@type table
CRAFTINGSTATION_LIMITED_RECIPES = nil

---@type number
CRAFTINGSTATION_LIMITED_RECIPES_COUNT = nil

---@type table
CRAFTINGSTATION_LIMITED_RECIPES_LOOKUPS = nil

---@type string
CRAFTING_ATLAS = nil

---@type table
CRAFTING_FILTERS = nil

---@type string
CRAFTING_ICONS_ATLAS = nil

---@type table
CRAFTING_RECIPE_UNLOCKED_SKIN = nil

---@type number
CURRENT_BETA = nil

---@type table
CUSTOM_RECIPETABS = nil

---@type table
DARKGREY = nil

---@type boolean
DEBUGGER_ENABLED = nil

---@type boolean
DEBUGRENDER_ENABLED = nil

---@type boolean
DEBUG_MENU_ENABLED = nil

---@type string
DEFAULTFONT = nil

---@type table
DEFAULT_FALLBACK_TABLE = nil

---@type table
DEFAULT_FALLBACK_TABLE_OUTLINE = nil

---@type table
DEFAULT_FE_MUSIC = nil

---@type string
DEFAULT_GAME_MODE = nil

---@type string
DEFAULT_JOIN_IP = nil

---@type string
DEFAULT_LOCATION = nil

---@type table
DEFAULT_PLAYER_COLOUR = nil

---@type string
DEFAULT_SERVER_SAVE_FILE = nil

---@type table
DEFAULT_SKIN_COLOR = nil

---@type number
DEFAULT_TITLE_SIZE = nil

---@type number
DEGREES = nil

---@type boolean
DEMO_QUITTING = nil

---@type table
DEPLOYMODE = nil

---@type table
DEPLOYSPACING = nil

---@type table
DEPLOYSPACING_RADIUS = nil

---@type string
DIALOGFONT = nil

---@type boolean
DISABLE_MOD_WARNING = nil

---@type number
DISAPPEAR_COLOR_MULT = nil

---@type number
DISAPPEAR_TIME = nil

---@type table
DLC_LIST = nil

---@type number
DONT_STARVE_APPID = nil

---@type number
DONT_STARVE_TOGETHER_APPID = nil

---@type number
DOUBLE_CLICK_POS_THRESHOLD = nil

---@type number
DOUBLE_CLICK_TIMEOUT = nil

---@type table
DST_CHARACTERLIST = nil

---@type table
DST_NPCCHATTERLIST = nil

---@type table
EDIBLE_VALUES_MEDIUM_MEAT = nil

---@type table
EDIBLE_VALUES_MEDIUM_VEGGIE = nil

---@type table
EDIBLE_VALUES_PLANTMEAT = nil

---@type table
EDIBLE_VALUES_SMALL_MEAT = nil

---@type table
EDIBLE_VALUES_SMALL_VEGGIE = nil

---@type number
EIGHTHPI = nil

---@type table
EMOTE_TYPE = nil

---@type boolean
ENCODE_SAVES = nil

---@type table
ENTITLEMENTLOOKUPS = nil

---@type number
ENTITY_POPIN_RADIUS = nil

---@type number
ENTITY_POPIN_RADIUS_SQ = nil

---@type number
ENTITY_POPOUT_RADIUS = nil

---@type number
ENTITY_POPOUT_RADIUS_SQ = nil

---@type table
EQUIPMENTSETNAMES = nil

---@type table
EQUIPSLOTS = nil

---@type table
EQUIVALENT_ATTUNABLE_TAGS = nil

---@type table
EVENTSERVER_LEVEL_LOCATIONS = nil

---@type table
EVENT_ICONS = nil

---@type table
EXTERNALLY_HANDLED_LIMITED_RECIPES = nil

---@type table
Ents = nil

---@type table
EventHandler = nil

---@type number
FACING_DOWN = nil

---@type number
FACING_DOWNLEFT = nil

---@type number
FACING_DOWNRIGHT = nil

---@type number
FACING_LEFT = nil

---@type number
FACING_NONE = nil

---@type number
FACING_RIGHT = nil

---@type number
FACING_UP = nil

---@type number
FACING_UPLEFT = nil

---@type number
FACING_UPRIGHT = nil

---@type boolean
FADE_IN = nil

---@type boolean
FADE_OUT = nil

---@type table
FADE_WHITE_COLOUR = nil

---@type string
FAILED = nil

---@type string
FALLBACK_FONT = nil

---@type string
FALLBACK_FONT_FULL = nil

---@type string
FALLBACK_FONT_FULL_OUTLINE = nil

---@type string
FALLBACK_FONT_OUTLINE = nil

---@type table
FALLINGREASON = nil

---@type table
FALLOFF_IDS = nil

---@type table
FARM_PLANT_STRESS = nil

---@type table
FESTIVAL_EVENTS = nil

---@type table
FESTIVAL_EVENT_BACKEND_PREFABS = nil

---@type table
FESTIVAL_EVENT_FRONTEND_PREFABS = nil

---@type table
FESTIVAL_EVENT_GLOBAL_PREFABS = nil

---@type table
FESTIVAL_EVENT_MUSIC = nil

---@type string
FE_MUSIC = nil

---@type table
FILTER_MODE = nil

---@type number
FINALOFFSET_MAX = nil

---@type number
FINALOFFSET_MIN = nil

---@type table
FINAL_UNLOCK_DATA = nil

---@type table
FONTS = nil

---@type table
FOODGROUP = nil

---@type table
FOODTYPE = nil

---@type table
FORGEMATERIALS = nil

---@type number
FRAMES = nil

---@type table
FRONTEND_CHARACTER_CLOSE_COLOUR = nil

---@type table
FRONTEND_CHARACTER_FAR_COLOUR = nil

---@type table
FRONTEND_PORTAL_COLOUR = nil

---@type table
FRONTEND_PREFABS = nil

---@type table
FRONTEND_SMOKE_COLOUR = nil

---@type table
FRONTEND_TITLE_COLOUR = nil

---@type table
FUELTYPE = nil

---@type table
GAME_MODES_ORDER = nil

---@type string
GAME_SERVER = nil

---@type number
GESTURE_MAX = nil

---@type number
GESTURE_ROTATE_LEFT = nil

---@type number
GESTURE_ROTATE_RIGHT = nil

---@type number
GESTURE_ZOOM_IN = nil

---@type number
GESTURE_ZOOM_OUT = nil

---@type table
GOLD = nil

---@type number
GOLDENANGLE = nil

---@type table
GREY = nil

---@type table
GROUND = nil

---@type table
GROUND_CREEP_IDS = nil

---@type table
GROUND_FLOORING = nil

---@type table
GROUND_HARD = nil

---@type table
GROUND_INVISIBLETILES = nil

---@type table
GROUND_ISTEMPTILE = nil

---@type table
GROUND_NOGROUNDOVERLAYS = nil

---@type table
GROUND_ROADWAYS = nil

---@type number
HALFPI = nil

---@type number
HALF_TILE_SCALE = nil

---@type number
HALLOWEDNIGHTS_TINKET_END = nil

---@type number
HALLOWEDNIGHTS_TINKET_START = nil

---@type table
HAPTICS = nil

---@type table
HARVESTABLE_PLANT_TARGET_TAGS = nil

---@type string
HEADERFONT = nil

---@type string
HIBERNATE = nil

---@type table
HIDE_SKIN_DECORATIONS = nil

---@type table
HIDE_SYMBOLS = nil

---@type table
HOUNDWARNINGTYPE = nil

---@type string
HUD_ATLAS = nil

---@type boolean
HUMAN_MEAT_ENABLED = nil

---@type table
HUNT_ACTIONS = nil

---@type number
IAP_TYPE_REAL = nil

---@type number
IAP_TYPE_VIRTUAL = nil

---@type table
IDLEANIMATIONS_ITEMS = nil

---@type table
INGREDIENT_MOD = nil

---@type table
INGREDIENT_MOD_LOOKUP = nil

---@type table
INSPECTACLES_GAMES = nil

---@type table
INSPECTACLES_GAMES_LOOKUP = nil

---@type table
INTENTIONS = nil

---@type table
INVENTORY_PROGRESS = nil

---@type table
INVERTED_WORLD_TILES = nil

---@type table
IS_YEAR_OF_THE_SPECIAL_EVENTS = nil

---@type table
ITEMTAG = nil

---@type table
KEYS = nil

---@type table
KEYS_ARRAY = nil

---@type number
KEY_0 = nil

---@type number
KEY_1 = nil

---@type number
KEY_2 = nil

---@type number
KEY_3 = nil

---@type number
KEY_4 = nil

---@type number
KEY_5 = nil

---@type number
KEY_6 = nil

---@type number
KEY_7 = nil

---@type number
KEY_8 = nil

---@type number
KEY_9 = nil

---@type number
KEY_A = nil

---@type number
KEY_ALT = nil

---@type number
KEY_B = nil

---@type number
KEY_BACKSLASH = nil

---@type number
KEY_BACKSPACE = nil

---@type number
KEY_C = nil

---@type number
KEY_CAPSLOCK = nil

---@type number
KEY_CTRL = nil

---@type number
KEY_D = nil

---@type number
KEY_DELETE = nil

---@type number
KEY_DOWN = nil

---@type number
KEY_E = nil

---@type number
KEY_END = nil

---@type number
KEY_ENTER = nil

---@type number
KEY_EQUALS = nil

---@type number
KEY_ESCAPE = nil

---@type number
KEY_F = nil

---@type number
KEY_F1 = nil

---@type number
KEY_F10 = nil

---@type number
KEY_F11 = nil

---@type number
KEY_F12 = nil

---@type number
KEY_F2 = nil

---@type number
KEY_F3 = nil

---@type number
KEY_F4 = nil

---@type number
KEY_F5 = nil

---@type number
KEY_F6 = nil

---@type number
KEY_F7 = nil

---@type number
KEY_F8 = nil

---@type number
KEY_F9 = nil

---@type number
KEY_G = nil

---@type number
KEY_H = nil

---@type number
KEY_HOME = nil

---@type number
KEY_I = nil

---@type number
KEY_INSERT = nil

---@type number
KEY_J = nil

---@type number
KEY_K = nil

---@type number
KEY_KP_0 = nil

---@type number
KEY_KP_1 = nil

---@type number
KEY_KP_2 = nil

---@type number
KEY_KP_3 = nil

---@type number
KEY_KP_4 = nil

---@type number
KEY_KP_5 = nil

---@type number
KEY_KP_6 = nil

---@type number
KEY_KP_7 = nil

---@type number
KEY_KP_8 = nil

---@type number
KEY_KP_9 = nil

---@type number
KEY_KP_DIVIDE = nil

---@type number
KEY_KP_ENTER = nil

---@type number
KEY_KP_EQUALS = nil

---@type number
KEY_KP_MINUS = nil

---@type number
KEY_KP_MULTIPLY = nil

---@type number
KEY_KP_PERIOD = nil

---@type number
KEY_KP_PLUS = nil

---@type number
KEY_L = nil

---@type number
KEY_LALT = nil

---@type number
KEY_LCTRL = nil

---@type number
KEY_LEFT = nil

---@type number
KEY_LEFTBRACKET = nil

---@type number
KEY_LSHIFT = nil

---@type number
KEY_LSUPER = nil

---@type number
KEY_M = nil

---@type number
KEY_MINUS = nil

---@type number
KEY_N = nil

---@type number
KEY_O = nil

---@type number
KEY_P = nil

---@type number
KEY_PAGEDOWN = nil

---@type number
KEY_PAGEUP = nil

---@type number
KEY_PAUSE = nil

---@type number
KEY_PERIOD = nil

---@type number
KEY_PRINT = nil

---@type number
KEY_Q = nil

---@type number
KEY_R = nil

---@type number
KEY_RALT = nil

---@type number
KEY_RCTRL = nil

---@type number
KEY_RIGHT = nil

---@type number
KEY_RIGHTBRACKET = nil

---@type number
KEY_RSHIFT = nil

---@type number
KEY_RSUPER = nil

---@type number
KEY_S = nil

---@type number
KEY_SCROLLOCK = nil

---@type number
KEY_SEMICOLON = nil

---@type number
KEY_SHIFT = nil

---@type number
KEY_SLASH = nil

---@type number
KEY_SPACE = nil

---@type number
KEY_T = nil

---@type number
KEY_TAB = nil

---@type number
KEY_TILDE = nil

---@type number
KEY_U = nil

---@type number
KEY_UP = nil

---@type number
KEY_V = nil

---@type number
KEY_W = nil

---@type number
KEY_X = nil

---@type number
KEY_Y = nil

---@type number
KEY_Z = nil

---@type table
KNOWN_AXISALIGNED_MODS = nil

---@type table
LANGUAGE = nil

---@type table
LANGUAGE_STEAMCODE_TO_ID = nil

---@type number
LAYER_BACKDROP = nil

---@type number
LAYER_BACKGROUND = nil

---@type number
LAYER_BELOW_GROUND = nil

---@type number
LAYER_BELOW_OCEAN = nil

---@type number
LAYER_FRONTEND = nil

---@type number
LAYER_FRONTEND_DEBUG = nil

---@type number
LAYER_GROUND = nil

---@type number
LAYER_WIP_BELOW_OCEAN = nil

---@type number
LAYER_WORLD = nil

---@type number
LAYER_WORLD_BACKGROUND = nil

---@type number
LAYER_WORLD_DEBUG = nil

---@type table
LAYOUT = nil

---@type table
LAYOUT_POSITION = nil

---@type table
LAYOUT_ROTATION = nil

---@type number
LEGACY_WORLD_TILES_IMPASSABLE_END = nil

---@type number
LEGACY_WORLD_TILES_IMPASSABLE_START = nil

---@type number
LEGACY_WORLD_TILES_LAND_END = nil

---@type number
LEGACY_WORLD_TILES_LAND_START = nil

---@type number
LEGACY_WORLD_TILES_NOISE_END = nil

---@type number
LEGACY_WORLD_TILES_NOISE_START = nil

---@type number
LEGACY_WORLD_TILES_OCEAN_END = nil

---@type number
LEGACY_WORLD_TILES_OCEAN_START = nil

---@type table
LEVELCATEGORY = nil

---@type table
LEVELTYPE = nil

---@type table
LOADING_IMAGES = nil

---@type table
LOADING_SCREEN_CONTROLLER_ID_LOOKUP = nil

---@type table
LOADING_SCREEN_CONTROL_TIP_KEYS = nil

---@type table
LOADING_SCREEN_TIP_CATEGORIES = nil

---@type table
LOADING_SCREEN_TIP_CATEGORY_WEIGHTS_END = nil

---@type table
LOADING_SCREEN_TIP_CATEGORY_WEIGHTS_START = nil

---@type table
LOADING_SCREEN_TIP_ICONS = nil

---@type table
LOADING_SCREEN_TIP_OPTIONS = nil

---@type table
LOCALPLAYER_MUSIC = nil

---@type table
LOCKS = nil

---@type table
LOCKS_ARRAY = nil

---@type table
LOCKS_KEYS = nil

---@type table
LOCKTYPE = nil

---@type table
LUABIT = nil

---@type table
LootTables = nil

---@type number
MAIN = nil

---@type table
MAINSCREEN_HAT_LIST = nil

---@type table
MAINSCREEN_TOOL_LIST = nil

---@type table
MAINSCREEN_TORSO_LIST = nil

---@type table
MAIN_CHARACTERLIST = nil

---@type number
MAIN_GAME = nil

---@type table
MAP_SAMPLE_STYLE = nil

---@type table
MATERIALS = nil

---@type number
MAXITEMSLOTS = nil

---@type number
MAXUINT = nil

---@type number
MAX_CHAT_INPUT_LENGTH = nil

---@type number
MAX_CIRCUIT_SLOTS = nil

---@type number
MAX_FE_SCALE = nil

---@type number
MAX_HUD_SCALE = nil

---@type number
MAX_PHYSICS_RADIUS = nil

---@type number
MAX_VOTE_OPTIONS = nil

---@type number
MAX_WRITEABLE_LENGTH = nil

---@type table
MAZE_CELL_EXITS = nil

---@type table
MAZE_CELL_EXITS_INV = nil

---@type table
MAZE_TYPE = nil

---@type table
MENU_DLC_LIST = nil

---@type boolean
METRICS_ENABLED = nil

---@type table
MIGRATION_TYPES = nil

---@type number
MINIMAP_DECORATION_PRIORITY = nil

---@type table
MIP_FILTER_MODE = nil

---@type table
MODCHARACTEREXCEPTIONS_DST = nil

---@type table
MODCHARACTERLIST = nil

---@type table
MODCHARACTERMODES = nil

---@type number
MODE_CURRENCY_PACKS = nil

---@type number
MODE_REGULAR = nil

---@type table
MOD_ACTIONS_BY_ACTION_CODE = nil

---@type number
MOD_API_VERSION = nil

---@type table
MOD_AVATAR_LOCATIONS = nil

---@type table
MOD_CRAFTING_AVATAR_LOCATIONS = nil

---@type table
MOD_POPUPS_BY_POPUP_CODE = nil

---@type table
MOD_POPUP_IDS = nil

---@type table
MOD_RPC = nil

---@type table
MOD_RPC_HANDLERS = nil

---@type number
MOUSEBUTTON_LEFT = nil

---@type number
MOUSEBUTTON_MIDDLE = nil

---@type number
MOUSEBUTTON_RIGHT = nil

---@type number
MOUSEBUTTON_SCROLLDOWN = nil

---@type number
MOUSEBUTTON_SCROLLUP = nil

---@type number
MOVE_DOWN = nil

---@type number
MOVE_LEFT = nil

---@type number
MOVE_RIGHT = nil

---@type number
MOVE_UP = nil

---@type string
MUSHTREE_SPORE_BLUE = nil

---@type string
MUSHTREE_SPORE_GREEN = nil

---@type string
MUSHTREE_SPORE_RED = nil

---@type table
NAUGHTY_VALUE = nil

---@type string
NEWFONT = nil

---@type string
NEWFONT_OUTLINE = nil

---@type string
NEWFONT_OUTLINE_SMALL = nil

---@type string
NEWFONT_SMALL = nil

---@type table
NIGHTSWORD_FX_OFFSETS = nil

---@type table
NODE_INTERNAL_CONNECTION_TYPE = nil

---@type table
NODE_TYPE = nil

---@type table
NON_LIFEFORM_TARGET_TAGS = nil

---@type table
NORMAL_TEXT_COLOUR = nil

---@type table
NO_DLC_TABLE = nil

---@type string
NUMBERFONT = nil

---@type number
NUM_BASIC_KITCOONS = nil

---@type number
NUM_CRAFTING_RECIPES = nil

---@type number
NUM_DST_SAVE_SLOTS = nil

---@type number
NUM_HALLOWEENCANDY = nil

---@type number
NUM_HALLOWEEN_ORNAMENTS = nil

---@type number
NUM_HALLOWEEN_PUMPKINCARVERS = nil

---@type number
NUM_SAVE_SLOTS = nil

---@type number
NUM_SKIN_PRESET_SLOTS = nil

---@type number
NUM_TRINKETS = nil

---@type number
NUM_WINTERFOOD = nil

---@type table
OCCUPANTTYPE = nil

---@type table
OCEAN_DEPTH = nil

---@type number
OCEAN_MAPWRAPPER_WARN_RANGE = nil

---@type number
OCEAN_POPULATION_EDGE_DIST = nil

---@type number
OCEAN_WATERFALL_MAX_DIST = nil

---@type table
ONE_PIECE_SKIRT = nil

---@type table
ORDERS = nil

---@type table
PEARL_DECORATION_TYPES = nil

---@type number
PHYSICS_TYPE_ANIMATION_CONTROLLED = nil

---@type number
PHYSICS_TYPE_PHYSICS_CONTROLLED = nil

---@type number
PI = nil

---@type number
PI2 = nil

---@type table
PICKABLE_FOOD_PRODUCTS = nil

---@type table
PICKUPSOUNDS = nil

---@type table
PLACE_MASK = nil

---@type table
PLANTREGISTRYUICOLOURS = nil

---@type table
PLAYERCOLOURS = nil

---@type table
PLAYERSTUNLOCK = nil

---@type number
PLAYER_CAMERA_MAX_DIST = nil

---@type number
PLAYER_CAMERA_MAX_DIST_CAVES = nil

---@type number
PLAYER_CAMERA_SEE_DISTANCE = nil

---@type number
PLAYER_CAMERA_SEE_DISTANCE_SQ = nil

---@type number
PLAYER_CAMERA_SHOULD_SNAP_DISTANCE = nil

---@type number
PLAYER_CAMERA_SHOULD_SNAP_DISTANCE_SQ = nil

---@type number
PLAYER_REVEAL_RADIUS = nil

---@type number
PLAYER_REVEAL_RADIUS_SQ = nil

---@type table
PLAYER_SWAP_TRANSITIONS = nil

---@type string
PLAYSTYLE_ANY = nil

---@type string
PLAYSTYLE_DEFAULT = nil

---@type table
POPUP_IDS = nil

---@type table
PORTAL_TEXT_COLOUR = nil

---@type table
POSTACTIVATEHANDSHAKE = nil

---@type boolean
POT_GENERATION = nil

---@type table
PREFAB_SKINS = nil

---@type table
PREFAB_SKINS_IDS = nil

---@type table
PREFAB_SKINS_SHOULD_NOT_SELECT = nil

---@type table
PREVIOUS_FESTIVAL_EVENTS = nil

---@type table
PREVIOUS_FESTIVAL_EVENTS_ORDER = nil

---@type boolean
PRINT_SOURCE = nil

---@type table
PRIVACY_TYPE = nil

---@type number
PUBLIC_BETA = nil

---@type table
PURE_SHADOW_TARGET_TAGS = nil

---@type table
PhysicsCollisionCallbacks = nil

---@type table
Prefab = nil

---@type table
Prefabs = nil

---@type number
QUAGMIRE_NUM_FOOD_PREFABS = nil

---@type number
QUAGMIRE_NUM_SEEDS_PREFABS = nil

---@type table
QUAGMIRE_RECIPETABS = nil

---@type boolean
QUAGMIRE_USE_KLUMP = nil

---@type number
QUARTERPI = nil

---@type number
RADIANS = nil

---@type table
RARITY_ORDER = nil

---@type table
RATE_SCALE = nil

---@type string
READY = nil

---@type table
RECIPETABS = nil

---@type table
RED = nil

---@type number
REIGN_OF_GIANTS = nil

---@type number
REIGN_OF_GIANTS_APPID = nil

---@type boolean
RELOADING = nil

---@type table
REMOTESHARDSTATE = nil

---@type table
RENDERPASS = nil

---@type table
RENDER_QUALITY = nil

---@type table
RESET_ACTION = nil

---@type number
RESOLUTION_X = nil

---@type number
RESOLUTION_Y = nil

---@type table
ROAD_PARAMETERS = nil

---@type table
ROAD_STRIPS = nil

---@type table
ROG_CHARACTERLIST = nil

---@type table
RPC = nil

---@type string
RUNNING = nil

---@type table
ReleaseID = nil

---@type number
SANITY_MODE_INSANITY = nil

---@type number
SANITY_MODE_LUNACY = nil

---@type table
SAVELOAD = nil

---@type table
SAY_COLOR = nil

---@type number
SCALEMODE_FILLSCREEN = nil

---@type number
SCALEMODE_FIXEDPROPORTIONAL = nil

---@type number
SCALEMODE_FIXEDSCREEN_NONDYNAMIC = nil

---@type number
SCALEMODE_NONE = nil

---@type number
SCALEMODE_PROPORTIONAL = nil

---@type table
SCRAPBOOK_CATS = nil

---@type number
SCREEN_FADE_TIME = nil

---@type table
SCREEN_FLASH_SCALING = nil

---@type table
SEAMLESSSWAP_CHARACTERLIST = nil

---@type table
SEASONS = nil

---@type table
SERVER_LEVEL_CONFIGS = nil

---@type table
SERVER_LEVEL_LOCATIONS = nil

---@type table
SERVER_LEVEL_SHARDS = nil

---@type number
SERVER_TERMINATION_TIMER = nil

---@type table
SHARDID = nil

---@type table
SHARDTRANSACTIONSTEPS = nil

---@type table
SHARDTRANSACTIONTYPES = nil

---@type table
SHARD_MOD_RPC = nil

---@type table
SHARD_MOD_RPC_HANDLERS = nil

---@type boolean
SHOWLOG_ENABLED = nil

---@type table
SINKENTITY_PREFABS = nil

---@type number
SIZE_VARIATION = nil

---@type table
SKILLTREE_EQUIPPABLE_RESTRICTED_TAGS = nil

---@type table
SKINS_EVENTLOCK = nil

---@type table
SKINUNLOCKS = nil

---@type boolean
SKIN_DEBUGGING = nil

---@type table
SKIN_RARITY_COLORS = nil

---@type table
SKIN_TYPES_THAT_RECEIVE_CLOTHING = nil

---@type string
SLEEP = nil

---@type string
SMALLNUMBERFONT = nil

---@type number
SNOW_THRESH = nil

---@type table
SOCKETNAMES = nil

---@type table
SOCKETQUALITY = nil

---@type number
SOCKETQUALITY_MAXVALUE = nil

---@type number
SORTORDER_MAX = nil

---@type number
SORTORDER_MIN = nil

---@type table
SOULLESS_TARGET_TAGS = nil

---@type boolean
SOUNDDEBUGUI_ENABLED = nil

---@type boolean
SOUNDDEBUG_ENABLED = nil

---@type table
SPECIAL_EVENTS = nil

---@type table
SPECIAL_EVENT_BACKEND_PREFABS = nil

---@type table
SPECIAL_EVENT_FRONTEND_PREFABS = nil

---@type table
SPECIAL_EVENT_GLOBAL_PREFABS = nil

---@type table
SPECIAL_EVENT_MUSIC = nil

---@type table
SPECIAL_SCRAPBOOK_PAGES = nil

---@type table
SPECIAL_SCRAPBOOK_PAGES_LOOKUP = nil

---@type table
SPELLTYPES = nil

---@type number
SQRT2 = nil

---@type number
STATIC_PRIORITY = nil

---@type boolean
STATS_ENABLE = nil

---@type table
STORM_TYPES = nil

---@type table
STRINGS = nil

---@type string
SUCCESS = nil

---@type number
SWIPE_FADE_TIME = nil

---@type table
StateGraph = nil

---@type string
TALKINGFONT = nil

---@type string
TALKINGFONT_HERMIT = nil

---@type string
TALKINGFONT_TRADEIN = nil

---@type string
TALKINGFONT_WORMWOOD = nil

---@type table
TECH = nil

---@type table
TECH_INGREDIENT = nil

---@type table
TECH_SKILLTREE_BUILDER_TAG_OWNERS = nil

---@type string
TEMP_ITEM_ID = nil

---@type table
TENDENCY = nil

---@type table
TERRAFORM_IMMUNE = nil

---@type number
TESTING_NETWORK = nil

---@type number
TEXT_FILTER_CTX_CHAT = nil

---@type number
TEXT_FILTER_CTX_GAME = nil

---@type number
TEXT_FILTER_CTX_NAME = nil

---@type number
TEXT_FILTER_CTX_SERVERNAME = nil

---@type number
TEXT_FILTER_CTX_UNKNOWN = nil

---@type table
THRALL_TYPES = nil

---@type number
TILE_SCALE = nil

---@type string
TITLEFONT = nil

---@type table
TOOLACTIONS = nil

---@type table
TRADE_RECIPES = nil

---@type number
TRANSITION_DURATION = nil

---@type table
TROPHYSCALE_TYPES = nil

---@type table
TUNING = nil

---@type table
TUNING_MODIFIERS = nil

---@type table
TWITCH = nil

---@type table
TWITCH_COLOR = nil

---@type number
TWOPI = nil

---@type EntityScript
TheFocalPoint = nil

---@type EntityScript
TheGlobalInstance = nil

---@type Input
TheInput = nil

---@type EntityScript
ThePlayer = nil

---@type EntityScript
TheWorld = nil

---@type table
TimeEvent = nil

---@type table
UICOLOURS = nil

---@type string
UIFONT = nil

---@type string
UI_ATLAS = nil

---@type table
UNLOCKABLE_SKINS = nil

---@type table
UPGRADETYPES = nil

---@type table
USERFLAGS = nil

---@type number
USER_HISTORY_EXPIRY_TIME = nil

---@type boolean
USE_SAVEBUFFER = nil

---@type table
VALID_KITCOON_BUILDS = nil

---@type table
VERBOSITY = nil

---@type number
VERBOSITY_LEVEL = nil

---@type number
VIBRATION_BLOOD_FLASH = nil

---@type number
VIBRATION_BLOOD_OVER = nil

---@type number
VIBRATION_CAMERA_SHAKE = nil

---@type number
VIRTUAL_CONTROL_AIM_DOWN = nil

---@type number
VIRTUAL_CONTROL_AIM_LEFT = nil

---@type number
VIRTUAL_CONTROL_AIM_RIGHT = nil

---@type number
VIRTUAL_CONTROL_AIM_UP = nil

---@type number
VIRTUAL_CONTROL_CAMERA_ROTATE_LEFT = nil

---@type number
VIRTUAL_CONTROL_CAMERA_ROTATE_RIGHT = nil

---@type number
VIRTUAL_CONTROL_CAMERA_ZOOM_IN = nil

---@type number
VIRTUAL_CONTROL_CAMERA_ZOOM_OUT = nil

---@type number
VIRTUAL_CONTROL_INV_ACTION_DOWN = nil

---@type number
VIRTUAL_CONTROL_INV_ACTION_LEFT = nil

---@type number
VIRTUAL_CONTROL_INV_ACTION_RIGHT = nil

---@type number
VIRTUAL_CONTROL_INV_ACTION_UP = nil

---@type number
VIRTUAL_CONTROL_INV_DOWN = nil

---@type number
VIRTUAL_CONTROL_INV_LEFT = nil

---@type number
VIRTUAL_CONTROL_INV_RIGHT = nil

---@type number
VIRTUAL_CONTROL_INV_UP = nil

---@type number
VIRTUAL_CONTROL_START = nil

---@type number
VIRTUAL_CONTROL_STRAFE_DOWN = nil

---@type number
VIRTUAL_CONTROL_STRAFE_LEFT = nil

---@type number
VIRTUAL_CONTROL_STRAFE_RIGHT = nil

---@type number
VIRTUAL_CONTROL_STRAFE_UP = nil

---@type table
WAGPUNK_ARENA_COLLISION_DATA = nil

---@type table
WEBCOLOURS = nil

---@type table
WET_TEXT_COLOUR = nil

---@type table
WHISPER_COLOR = nil

---@type table
WHITE = nil

---@type number
WOBYCOURIER_MIN_DIST_TO_PLAYER_SQ = nil

---@type number
WOBYCOURIER_NO_CHEST_COORD = nil

---@type string
WORLDPROGRESSIONTAG_CANT = nil

---@type string
WORLDPROGRESSIONTAG_MUST = nil

---@type boolean
WORLDSTATEDEBUG_ENABLED = nil

---@type table
WORLD_EXTRA_EVENTS = nil

---@type string
WORLD_FESTIVAL_EVENT = nil

---@type string
WORLD_SPECIAL_EVENT = nil

---@type table
WORLD_TILES = nil

---@type number
WORLD_TILES_IMPASSABLE_END = nil

---@type number
WORLD_TILES_IMPASSABLE_SIZE = nil

---@type number
WORLD_TILES_IMPASSABLE_START = nil

---@type number
WORLD_TILES_LAND_END = nil

---@type number
WORLD_TILES_LAND_ONLY_END = nil

---@type number
WORLD_TILES_LAND_SIZE = nil

---@type number
WORLD_TILES_LAND_START = nil

---@type number
WORLD_TILES_NOISE_END = nil

---@type number
WORLD_TILES_NOISE_SIZE = nil

---@type number
WORLD_TILES_NOISE_START = nil

---@type number
WORLD_TILES_OCEAN_END = nil

---@type number
WORLD_TILES_OCEAN_SIZE = nil

---@type number
WORLD_TILES_OCEAN_START = nil

---@type table
WORMHOLETYPE = nil

---@type table
WRAP_MODE = nil

---@type number
XBOX_CONTROLLER_ID = nil

---@type table
YOTB_COSTUMES = nil

---@type table
YOTH_HORSE_NAMES = nil

---@return any ...
function AddClientModRPCHandler(space, name, handler, ...) end

---@return any ...
function AddComponentAction(kind, component, collector, modname, ...) end

---Does nothing in dstlab.
---@return any ...
function AddHauntableCustomReaction(...) end

---@return any ...
function AddModRPCHandler(space, name, handler, ...) end

---@return any ...
function AddReplicableComponent(name, ...) end

---@return any ...
function AddShardModRPCHandler(space, name, handler, ...) end

---@return any ...
function ArrayIntersection(first, ...) end

---@return any ...
function ArrayUnion(...) end

---Does nothing in dstlab.
---@return any ...
function AwardPlayerAchievement(...) end

---@return any ...
function CanEntitySeePoint(inst, x, y, z, ...) end

---@return any ...
function CanEntitySeeTarget(inst, target, ...) end

---@return any ...
function ChangeToCharacterPhysics(inst, first, second, ...) end

---@return any ...
function ChangeToInventoryItemPhysics(inst, first, second, ...) end

---@return any ...
function ChangeToObstaclePhysics(inst, first, second, ...) end

---@return any ...
function Clamp(...) end

---@return any ...
function Class(...) end

---@return any ...
function ClearClientRequestedAction(...) end

---@return any ...
function ConcatArrays(into, ...) end

---@return EntityScript
function CreateEntity(name, ...) end

---@return any ...
function CreatePrefabSkin(name, info, ...) end

---@return any ...
function CycleAxisAlignmentValues(...) end

---@return any ...
function DefaultBurnFn(inst, ...) end

---@return any ...
function DefaultBurntFn(inst, ...) end

---@return any ...
function DefaultExtinguishFn(inst, ...) end

---@return any ...
function DiffAngle(...) end

---@return any ...
function DiffAngleRad(...) end

---@return any ...
function DistXZSq(a, b, ...) end

---@return any ...
function ErodeAway(inst, seconds, ...) end

---@return any ...
function ExceptionArrays(list, unwanted, ...) end

---@return any ...
function FindClosestEntity(inst, radius, flat, must, cant, oneof, test, ...) end

---@return any ...
function FindClosestPlayer(x, y, z, alive, ...) end

---@return any ...
function FindClosestPlayerInRange(...) end

---@return any ...
function FindClosestPlayerInRangeSq(...) end

---@return any ...
function FindClosestPlayerToInst(inst, range, alive, ...) end

---@return any ...
function FindEntity(inst, radius, test, ...) end

---@return any ...
function FindPlayersInRange(...) end

---@return any ...
function FindPlayersInRangeSq(...) end

---@return any ...
function FindValidPositionByFan(start, radius, attempts, test, ...) end

---@return any ...
function FindWalkableOffset(from, start, radius, attempts, needspath, ignorewalls, test, allowwater, ...) end

---@return any ...
function FirstToUpper(word, ...) end

---@return any ...
function FlattenTree(tree, unique, ...) end

---@return any ...
function FrameEvent(frame, fn, ...) end

---@return any ...
function FunctionOrValue(value, ...) end

---@return any ...
function GetActionFailString(speaker, actionid, reason, ...) end

---@return any ...
function GetActionString(id, modifier, ...) end

---@return any ...
function GetActiveCharacterList(...) end

---@return any ...
function GetClientModRPC(space, name, ...) end

---@return any ...
function GetClientModRPCHandler(space, name, ...) end

---@return any ...
function GetClosestInstWithTag(tag, inst, radius, ...) end

---@return any ...
function GetCurrentLocale(...) end

---@return any ...
function GetDescription(speaker, item, status, ...) end

---@return any ...
function GetGameModeProperty(name, ...) end

---@return any ...
function GetGhostEnabled(...) end

---@return any ...
function GetInventoryItemAtlas(image, nofallback, ...) end

---@return any ...
function GetModConfigData(name, modname, ...) end

---@return any ...
function GetModRPC(space, name, ...) end

---@return any ...
function GetModRPCHandler(space, name, ...) end

---@return any ...
function GetPlayer(...) end

---@return any ...
function GetPortalRez(...) end

---@return any ...
function GetRandomInstWithTag(tag, inst, radius, ...) end

---@return any ...
function GetRandomItem(table, ...) end

---@return any ...
function GetRandomItemWithIndex(table, ...) end

---@return any ...
function GetRandomKey(table, ...) end

---@return any ...
function GetRandomMinMax(...) end

---@return any ...
function GetRandomWithVariance(...) end

---@return any ...
function GetShardModRPC(space, name, ...) end

---@return any ...
function GetShardModRPCHandler(space, name, ...) end

---@return any ...
function GetStaticTick(...) end

---@return any ...
function GetStaticTime(...) end

---@return any ...
function GetString(speaker, key, modifier, ...) end

---@return any ...
function GetTableSize(table, ...) end

---@return any ...
function GetTaskRemaining(task, ...) end

---@return any ...
function GetTaskTime(task, ...) end

---@return any ...
function GetTick(...) end

---@return any ...
function GetTickForTime(...) end

---@return any ...
function GetTickTime(...) end

---@return any ...
function GetTime(...) end

---@return any ...
function GetTimeForTick(...) end

---@return any ...
function GetTimeReal(...) end

---@return any ...
function GetTimeRealSeconds(...) end

---@return any ...
function GetValidRecipe(name, ...) end

---@return any ...
function GetWorld(...) end

---@return any ...
function GetWorldTileMap(...) end

---@return any ...
function HandleClientModRPC(tick, namespace, id, data, ...) end

---@return any ...
function HandleClientRPC(tick, code, data, ...) end

---@return any ...
function HandleModRPC(sender, tick, namespace, id, data, ...) end

---@return any ...
function HandleRPC(sender, tick, code, data, ...) end

---@return any ...
function HandleRPCQueue(...) end

---@return any ...
function HandleShardModRPC(sender, tick, namespace, id, data, ...) end

---@return any ...
function Hibernate(...) end

---@return any ...
function InGamePlay(...) end

---@return any ...
function IsAnyPlayerInRange(...) end

---@return any ...
function IsAnyPlayerInRangeSq(...) end

---@return any ...
function IsCharacterIngredient(type, ...) end

---@return any ...
function IsConsole(...) end

---@return any ...
function IsDLCEnabled(...) end

---@return any ...
function IsEntityDead(inst, requirehealth, ...) end

---@return any ...
function IsEntityDeadOrGhost(inst, requirehealth, ...) end

---@return any ...
function IsInFrontEnd(...) end

---@return any ...
function IsLandTile(tile, ...) end

---@return any ...
function IsLinux(...) end

---@return any ...
function IsNotConsole(...) end

---@return any ...
function IsNumberEven(...) end

---@return any ...
function IsOceanTile(tile, ...) end

---@return any ...
function IsPS4(...) end

---@return any ...
function IsPaused(...) end

---@return any ...
function IsRail(...) end

---@return any ...
function IsRecipeValid(name, ...) end

---@return any ...
function IsSimPaused(...) end

---@return any ...
function IsSpecialEventActive(...) end

---@return any ...
function IsSteam(...) end

---@return any ...
function IsSteamDeck(...) end

---@return any ...
function IsTableEmpty(table, ...) end

---@return any ...
function IsWin32(...) end

---@return any ...
function IsWithinAngle(apex, forward, width, point, ...) end

---@return any ...
function IsWorkshopMod(modname, ...) end

---@return any ...
function IsXB1(...) end

---@return any ...
function JapaneseOnPS4(...) end

---@return any ...
function JoinArrays(...) end

---@return any ...
function KillThread(thread, ...) end

---@return any ...
function KillThreadsWithID(id, ...) end

---@return any ...
function Launch(inst, launcher, basespeed, ...) end

---@return any ...
function Lerp(...) end

---@return any ...
function Line(message, noanim, duration, ...) end

---@return any ...
function LoadPrefabFile(file, unused, firstassetfolder, ...) end

---@return any ...
function LongUpdate(seconds, skipplayers, ...) end

---@return any ...
function LookupPlayerInstByUserID(userid, ...) end

---@return any ...
function MakeCharacterPhysics(inst, first, second, ...) end

---@return any ...
function MakeFlyingCharacterPhysics(inst, first, second, ...) end

---@return any ...
function MakeGhostPhysics(inst, first, second, ...) end

---@return any ...
function MakeGiantCharacterPhysics(inst, first, second, ...) end

---@return any ...
function MakeHauntable(inst, ...) end

---@return any ...
function MakeHauntableDropFirstItem(inst, ...) end

---@return any ...
function MakeHauntableIgnite(inst, ...) end

---@return any ...
function MakeHauntableLaunch(inst, chance, ...) end

---@return any ...
function MakeHauntableLaunchAndDropFirstItem(inst, chance, ...) end

---@return any ...
function MakeHauntableLaunchAndIgnite(inst, chance, ...) end

---@return any ...
function MakeHauntableLaunchAndPerish(inst, chance, ...) end

---@return any ...
function MakeHauntableLaunchAndSmash(inst, chance, ...) end

---@return any ...
function MakeHauntablePanic(inst, ...) end

---@return any ...
function MakeHauntablePanicAndIgnite(inst, ...) end

---@return any ...
function MakeHauntablePerish(inst, ...) end

---@return any ...
function MakeHauntableWork(inst, ...) end

---@return any ...
function MakeHauntableWorkAndIgnite(inst, ...) end

---@return any ...
function MakeHeavyObstaclePhysics(inst, first, second, ...) end

---@return any ...
function MakeInventoryFloatable(inst, size, offset, ...) end

---@return any ...
function MakeInventoryPhysics(inst, first, second, ...) end

---@return any ...
function MakeLargeBurnable(inst, seconds, ...) end

---@return any ...
function MakeLargePropagator(inst, ...) end

---@return any ...
function MakeMediumBurnable(inst, seconds, ...) end

---@return any ...
function MakeMediumPropagator(inst, ...) end

---@return any ...
function MakeObstaclePhysics(inst, first, second, ...) end

---@return any ...
function MakePlacer(...) end

---@return any ...
function MakeProjectilePhysics(inst, first, second, ...) end

---@return any ...
function MakeSmallBurnable(inst, seconds, ...) end

---@return any ...
function MakeSmallObstaclePhysics(inst, first, second, ...) end

---@return any ...
function MakeSmallPropagator(inst, ...) end

---Does nothing in dstlab.
---@return any ...
function MakeSnowCovered(...) end

---Does nothing in dstlab.
---@return any ...
function MakeSnowCoveredPristine(...) end

---@return any ...
function MakeTinyFlyingCharacterPhysics(inst, first, second, ...) end

---@return any ...
function MergeMaps(...) end

---@return any ...
function ModInfoname(modname, ...) end

---@return any ...
function Networking_Say(guid, id, name, prefab, message, ...) end

---@return any ...
function Networking_Talk(guid, message, duration, ...) end

---@return any ...
function OnControl(control, down, analog, ...) end

---@return any ...
function OnEntitySleep(guid, ...) end

---@return any ...
function OnEntityWake(guid, ...) end

---@return any ...
function OnInputKey(key, down, ...) end

---@return any ...
function OnInputText(text, ...) end

---@return any ...
function OnMouseButton(button, down, x, y, ...) end

---@return any ...
function OnMouseMove(...) end

---@return any ...
function OnPhysicsCollision(firstguid, secondguid, ...) end

---@return any ...
function OnPosition(x, y, ...) end

---@return any ...
function OnRemoveEntity(guid, ...) end

---@return any ...
function PickSome(count, list, ...) end

---@return any ...
function PickSomeWithDups(count, list, ...) end

---Does nothing in dstlab.
---@return any ...
function PlayFootstep(...) end

---@return any ...
function PostPhysicsWallUpdate(...) end

---@return any ...
function PostUpdate(...) end

---@return any ...
function PrefabExists(name, ...) end

---Does nothing in dstlab.
---@return any ...
function ProfileStatsAdd(...) end

---Does nothing in dstlab.
---@return any ...
function ProfileStatsSet(...) end

---@return any ...
function PushEntityEvent(guid, ...) end

---@return any ...
function RGB(red, green, blue, ...) end

---@return any ...
function ReduceAngle(...) end

---@return any ...
function ReduceAngleRad(...) end

---@return any ...
function RegisterInventoryItemAtlas(atlas, image, ...) end

---@return any ...
function RegisterPrefabs(...) end

---@return any ...
function RegisterSinglePrefab(prefab, ...) end

---@return any ...
function Remap(...) end

---@return any ...
function RemoveByValue(list, value, ...) end

---@return any ...
function RemoveEntity(guid, ...) end

---@return any ...
function RemovePhysicsColliders(arg1, ...) end

---@return any ...
function ReplacePrefab(original, name, ...) end

---@return any ...
function ReplicateEntity(guid, ...) end

---@return any ...
function RoundBiasedDown(...) end

---@return any ...
function RoundBiasedUp(...) end

---@return any ...
function RoundToNearest(...) end

---@return any ...
function RunScheduler(tick, ...) end

---@return any ...
function RunStaticScheduler(tick, ...) end

---@return any ...
function SendModRPCToClient(rpc, ...) end

---@return any ...
function SendModRPCToServer(rpc, ...) end

---@return any ...
function SendModRPCToShard(rpc, ...) end

---@return any ...
function SendRPCToClient(code, users, ...) end

---@return any ...
function SendRPCToServer(code, ...) end

---Does nothing in dstlab.
---@return any ...
function SetAutopaused(...) end

---@return any ...
function SetClientRequestedAction(code, modname, ...) end

---Does nothing in dstlab.
---@return any ...
function SetPause(...) end

---@return any ...
function SetSharedLootTable(name, rows, ...) end

---Does nothing in dstlab.
---@return any ...
function ShakeAllCameras(...) end

---@return any ...
function Sleep(...) end

---@return any ...
function SoundFrameEvent(frame, sound, ...) end

---@return any ...
function SoundTimeEvent(time, sound, ...) end

---@return any ...
function SpawnAt(prefab, where, scale, offset, ...) end

---@return EntityScript
function SpawnPrefab(name, skin, skinid, creator, ...) end

---@return any ...
function SpawnPrefabFromSim(name, ...) end

---@return any ...
function SpawnSaveRecord(record, spawned, ...) end

---@return any ...
function StartStaticThread(fn, id, param, ...) end

---@return any ...
function StartThread(fn, id, param, ...) end

---@return any ...
function StaticUpdate(...) end

---@return any ...
function TickRPCQueue(...) end

---@return any ...
function ToVector3(first, y, z, ...) end

---@return any ...
function TranslateStringTable(strings, ...) end

---@return any ...
function TrimString(whole, ...) end

---@return any ...
function UnitRand(...) end

---@return any ...
function Update(dt, ...) end

---@return any ...
function UserToPlayer(user, ...) end

---@return any ...
function VecUtil_Add(...) end

---@return any ...
function VecUtil_Dist(...) end

---@return any ...
function VecUtil_DistSq(...) end

---@return any ...
function VecUtil_Dot(...) end

---@return any ...
function VecUtil_GetAngleInDegrees(...) end

---@return any ...
function VecUtil_GetAngleInRads(...) end

---@return any ...
function VecUtil_Length(...) end

---@return any ...
function VecUtil_LengthSq(...) end

---@return any ...
function VecUtil_Normalize(...) end

---@return any ...
function VecUtil_NormalizeNoNaN(...) end

---@return any ...
function VecUtil_Scale(...) end

---@return any ...
function VecUtil_Sub(...) end

---@return any ...
function Vector3FromTheta(theta, radius, ...) end

---Does nothing in dstlab.
---@return any ...
function VisitURL(...) end

---@return any ...
function WakeTask(thread, ...) end

---@return any ...
function WallUpdate(dt, ...) end

---@return any ...
function Yield(...) end

---@return any ...
function addsetter(...) end

---@return any ...
function checkbit(...) end

---@return any ...
function checkbool(value, ...) end

---@return any ...
function checkentity(value, ...) end

---@return any ...
function checknumber(value, ...) end

---@return any ...
function checkstring(value, ...) end

---@return any ...
function checkuint(value, ...) end

---@return any ...
function clearbit(...) end

---@return any ...
function cleartable(table, ...) end

---@return any ...
function deepcopy(original, ...) end

---@return any ...
function deepcopynometa(original, ...) end

---@return any ...
function distsq(...) end

---@return any ...
function dumptable(table, indent, depth, ...) end

---@return any ...
function global(...) end

---@return any ...
function ipairs_reverse(list, ...) end

---@return any ...
function isbadnumber(value, ...) end

---@return any ...
function isinf(value, ...) end

---@return any ...
function isnan(value, ...) end

---@return any ...
function makereadonly(...) end

---@return any ...
function modassert(value, message, ...) end

---@return any ...
function moderror(message, ...) end

---@return any ...
function optbool(value, ...) end

---@return any ...
function optentity(value, ...) end

---@return any ...
function optnumber(value, ...) end

---@return any ...
function optstring(value, ...) end

---@return any ...
function optuint(value, ...) end

---@return any ...
function orderedPairs(table, ...) end

---@return any ...
function removesetter(...) end

---@return any ...
function resolvefilepath(path, unused, firstfolder, ...) end

---@return any ...
function resolvefilepath_soft(given, unused, firstfolder, ...) end

---@return any ...
function setbit(...) end

---@return any ...
function shallowcopy(original, into, ...) end

---@return any ...
function shuffleArray(list, ...) end

---@return any ...
function softresolvefilepath(given, unused, firstfolder, ...) end

---@return any ...
function sortedKeys(table, before, ...) end

---@return any ...
function sorted_pairs(table, before, ...) end

---@return any ...
function subfmt(template, values, ...) end

---@return any ...
function weighted_random_choice(weights, ...) end

---@class BufferedAction
---@field [string] any
---@overload fun(...): BufferedAction
BufferedAction = {}

---@return any ...
function BufferedAction:AddFailAction(fn, ...) end

---@return any ...
function BufferedAction:AddSuccessAction(fn, ...) end

---@return any ...
function BufferedAction:Do(...) end

---@return any ...
function BufferedAction:Fail(...) end

---@return any ...
function BufferedAction:GetActionPoint(...) end

---@return any ...
function BufferedAction:GetActionString(...) end

---@return any ...
function BufferedAction:GetDynamicActionPoint(...) end

---@return any ...
function BufferedAction:IsValid(...) end

---@return any ...
function BufferedAction:SetActionPoint(point, ...) end

---@return any ...
function BufferedAction:Succeed(...) end

---@return any ...
function BufferedAction:TestForStart(...) end

---@class DeconstructRecipe
---@field [string] any
---@overload fun(...): DeconstructRecipe
DeconstructRecipe = {}

---@return any ...
function DeconstructRecipe:SetModRPCID(...) end

---@class Dest
---@field [string] any
---@overload fun(...): Dest
Dest = {}

---@return any ...
function Dest:GetPlatform(...) end

---@return any ...
function Dest:GetPoint(...) end

---@return any ...
function Dest:IsValid(...) end

---@class DynamicPosition
---@field [string] any
---@overload fun(...): DynamicPosition
DynamicPosition = {}

---@return any ...
function DynamicPosition:GetPosition(...) end

---@class EntityScript
---@field [string] any
---@overload fun(...): EntityScript
EntityScript = {}

---@return any ...
function EntityScript:AddChild(child, ...) end

---@return any ...
function EntityScript:AddComponent(name, ...) end

---@return any ...
function EntityScript:AddDebuff(name, prefab, data, force, before, giver, ...) end

---@return any ...
function EntityScript:AddInherentAction(action, ...) end

---@return any ...
function EntityScript:AddOrRemoveTag(tag, condition, ...) end

---@return any ...
function EntityScript:AddTag(...) end

---@return any ...
function EntityScript:CanDoAction(action, ...) end

---@return any ...
function EntityScript:CancelAllPendingTasks(...) end

---@return any ...
function EntityScript:ClearBufferedAction(...) end

---@return any ...
function EntityScript:ClearStateGraph(...) end

---@return any ...
function EntityScript:CollectActions(kind, ...) end

---@return any ...
function EntityScript:DebuffsEnabled(...) end

---@return any ...
function EntityScript:DoPeriodicTask(period, fn, delay, ...) end

---@return any ...
function EntityScript:DoStaticPeriodicTask(period, fn, delay, ...) end

---@return any ...
function EntityScript:DoStaticTaskInTime(delay, fn, ...) end

---@return any ...
function EntityScript:DoTaskInTime(delay, fn, ...) end

---@return any ...
function EntityScript:FaceAwayFromPoint(point, evenifbusy, ...) end

---@return any ...
function EntityScript:FacePoint(...) end

---@return any ...
function EntityScript:ForceFacePoint(...) end

---@return any ...
function EntityScript:ForceOutOfLimbo(forced, ...) end

---@return any ...
function EntityScript:GetAngleToPoint(...) end

---@return any ...
function EntityScript:GetBasicDisplayName(...) end

---@return any ...
function EntityScript:GetBufferedAction(...) end

---@return any ...
function EntityScript:GetComponentName(component, ...) end

---@return any ...
function EntityScript:GetCurrentPlatform(...) end

---@return any ...
function EntityScript:GetDebuff(name, ...) end

---@return any ...
function EntityScript:GetDebugString(...) end

---@return any ...
function EntityScript:GetDisplayName(...) end

---@return any ...
function EntityScript:GetDistanceSqToClosestPlayer(alive, ...) end

---@return any ...
function EntityScript:GetDistanceSqToInst(other, ...) end

---@return any ...
function EntityScript:GetDistanceSqToPoint(...) end

---@return any ...
function EntityScript:GetIsWet(...) end

---@return any ...
function EntityScript:GetNearestPlayer(alive, ...) end

---@return any ...
function EntityScript:GetPersistData(...) end

---@return any ...
function EntityScript:GetPhysicsRadius(fallback, ...) end

---@return any ...
function EntityScript:GetPosition(...) end

---@return any ...
function EntityScript:GetPositionAdjacentTo(target, distance, ...) end

---@return any ...
function EntityScript:GetRotation(...) end

---@return any ...
function EntityScript:GetSaveRecord(...) end

---@return any ...
function EntityScript:GetSkinBuild(...) end

---@return any ...
function EntityScript:GetSkinName(...) end

---@return any ...
function EntityScript:GetTaskInfo(time, ...) end

---@return any ...
function EntityScript:GetTimeAlive(...) end

---@return any ...
function EntityScript:GetWetMultiplier(...) end

---@return any ...
function EntityScript:HasActionComponent(component, ...) end

---@return any ...
function EntityScript:HasAllTags(first, ...) end

---@return any ...
function EntityScript:HasAnyTag(first, ...) end

---@return any ...
function EntityScript:HasDebuff(name, ...) end

---@return any ...
function EntityScript:HasOneOfTags(first, ...) end

---@return any ...
function EntityScript:HasTag(...) end

---@return any ...
function EntityScript:HasTags(first, ...) end

---@return any ...
function EntityScript:Hide(...) end

---@return any ...
function EntityScript:IsActionValid(action, right, ...) end

---@return any ...
function EntityScript:IsAsleep(...) end

---@return any ...
function EntityScript:IsInLight(...) end

---@return any ...
function EntityScript:IsInLimbo(...) end

---@return any ...
function EntityScript:IsNear(other, distance, ...) end

---@return any ...
function EntityScript:IsNearPlayer(range, alive, ...) end

---@return any ...
function EntityScript:IsOnOcean(allowboats, ...) end

---@return any ...
function EntityScript:IsOnPassablePoint(water, noboats, ...) end

---@return any ...
function EntityScript:IsOnValidGround(...) end

---@return any ...
function EntityScript:IsValid(...) end

---@return any ...
function EntityScript:KillTasks(...) end

---@return any ...
function EntityScript:ListenForEvent(event, fn, given, ...) end

---@return any ...
function EntityScript:LoadPostPass(spawned, data, ...) end

---@return any ...
function EntityScript:LongUpdate(seconds, ...) end

---@return any ...
function EntityScript:OnBuilt(builder, ...) end

---@return any ...
function EntityScript:OnUsedAsItem(action, doer, target, ...) end

---@return any ...
function EntityScript:PerformBufferedAction(...) end

---@return any ...
function EntityScript:PerformPreviewBufferedAction(...) end

---@return any ...
function EntityScript:PrereplicateComponent(name, ...) end

---@return any ...
function EntityScript:PreviewBufferedAction(act, ...) end

---@return any ...
function EntityScript:PushBufferedAction(act, ...) end

---@return any ...
function EntityScript:PushEvent(event, data, ...) end

---@return any ...
function EntityScript:PushEventImmediate(event, data, ...) end

---@return any ...
function EntityScript:PushEventInTime(delay, event, data, ...) end

---@return any ...
function EntityScript:PushEvent_Internal(event, data, immediate, ...) end

---@return any ...
function EntityScript:RegisterComponentActions(component, ...) end

---@return any ...
function EntityScript:Remove(...) end

---@return any ...
function EntityScript:RemoveAllEventCallbacks(...) end

---@return any ...
function EntityScript:RemoveChild(child, ...) end

---@return any ...
function EntityScript:RemoveComponent(name, ...) end

---@return any ...
function EntityScript:RemoveDebuff(name, ...) end

---@return any ...
function EntityScript:RemoveEventCallback(event, fn, given, ...) end

---@return any ...
function EntityScript:RemoveFromScene(...) end

---@return any ...
function EntityScript:RemoveInherentAction(action, ...) end

---@return any ...
function EntityScript:RemoveTag(...) end

---@return any ...
function EntityScript:ReplicateComponent(name, ...) end

---@return any ...
function EntityScript:ReplicateEntity(...) end

---Does nothing in dstlab.
---@return any ...
function EntityScript:RestartBrain(...) end

---@return any ...
function EntityScript:ResumeTask(delay, fn, ...) end

---@return any ...
function EntityScript:ReturnToScene(...) end

---@return any ...
function EntityScript:SetBrain(brainfn, ...) end

---@return any ...
function EntityScript:SetDeployExtraSpacing(spacing, ...) end

---@return any ...
function EntityScript:SetDeploySmartRadius(radius, ...) end

---@return any ...
function EntityScript:SetGroundTargetBlockerRadius(radius, ...) end

---@return any ...
function EntityScript:SetInherentSceneAction(action, ...) end

---@return any ...
function EntityScript:SetInherentSceneAltAction(action, ...) end

---@return any ...
function EntityScript:SetPersistData(data, spawned, ...) end

---@return any ...
function EntityScript:SetPhysicsRadiusOverride(radius, ...) end

---@return any ...
function EntityScript:SetPrefabName(name, ...) end

---@return any ...
function EntityScript:SetPrefabNameOverride(name, ...) end

---@return any ...
function EntityScript:SetStateGraph(name, ...) end

---@return any ...
function EntityScript:Show(...) end

---@return any ...
function EntityScript:SpawnChild(prefab, ...) end

---@return any ...
function EntityScript:StartThread(fn, ...) end

---@return any ...
function EntityScript:StartUpdatingComponent(component, ...) end

---@return any ...
function EntityScript:StartWallUpdatingComponent(component, ...) end

---@return any ...
function EntityScript:StopAllWatchingWorldStates(...) end

---Does nothing in dstlab.
---@return any ...
function EntityScript:StopBrain(...) end

---@return any ...
function EntityScript:StopUpdatingComponent(component, ...) end

---@return any ...
function EntityScript:StopWallUpdatingComponent(component, ...) end

---@return any ...
function EntityScript:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function EntityScript:TimeRemainingInTask(arg2, ...) end

---@return any ...
function EntityScript:TryAttachClassifiedToReplicaComponent(classified, name, ...) end

---@return any ...
function EntityScript:UnregisterComponentActions(component, ...) end

---@return any ...
function EntityScript:UnreplicateComponent(name, ...) end

---@return any ...
function EntityScript:ValidateReplicaComponent(name, replica, ...) end

---@return any ...
function EntityScript:WatchWorldState(name, fn, ...) end

---@class EventProcessor
---@field [string] any
---@overload fun(...): EventProcessor
EventProcessor = {}

---@return any ...
function EventProcessor:AddEventHandler(event, fn, ...) end

---@return any ...
function EventProcessor:GetHandlersForEvent(event, ...) end

---@return any ...
function EventProcessor:HandleEvent(event, ...) end

---@return any ...
function EventProcessor:RemoveHandler(handler, ...) end

---@class Ingredient
---@field [string] any
---@overload fun(...): Ingredient
Ingredient = {}

---@return any ...
function Ingredient:GetImage(...) end

---@class Input
---@field [string] any
---@overload fun(...): Input
Input = {}

---@return any ...
function Input:AddControlHandler(control, fn, ...) end

---@return any ...
function Input:AddGeneralControlHandler(fn, ...) end

---@return any ...
function Input:AddKeyDownHandler(key, fn, ...) end

---@return any ...
function Input:AddKeyHandler(fn, ...) end

---@return any ...
function Input:AddKeyUpHandler(key, fn, ...) end

---@return any ...
function Input:AddMouseButtonHandler(fn, ...) end

---@return any ...
function Input:AddMoveHandler(fn, ...) end

---@return any ...
function Input:AddTextInputHandler(fn, ...) end

---@return any ...
function Input:CacheController(...) end

---@return any ...
function Input:ClearCachedController(...) end

---@return any ...
function Input:ControllerAttached(...) end

---@return any ...
function Input:ControllerConnected(...) end

---@return any ...
function Input:ControlsHaveSameMapping(...) end

---@return any ...
function Input:EnableMouse(enable, ...) end

---@return any ...
function Input:GetActiveControlScheme(id, ...) end

---@return any ...
function Input:GetAllEntitiesUnderMouse(...) end

---@return any ...
function Input:GetAnalogControlValue(control, ...) end

---@return any ...
function Input:GetControllerID(...) end

---@return any ...
function Input:GetHUDEntityUnderMouse(...) end

---@return any ...
function Input:GetLocalizedControl(...) end

---@return any ...
function Input:GetScreenPosition(...) end

---@return any ...
function Input:GetWorldEntityUnderMouse(...) end

---@return any ...
function Input:GetWorldPosition(...) end

---@return any ...
function Input:GetWorldXZWithHeight(height, ...) end

---@return any ...
function Input:IsControlPressed(control, ...) end

---@return any ...
function Input:IsKeyDown(key, ...) end

---@return any ...
function Input:IsMouseDown(button, ...) end

---@return any ...
function Input:OnControl(control, down, analog, ...) end

---@return any ...
function Input:OnMouseButton(...) end

---@return any ...
function Input:OnRawKey(key, down, ...) end

---@return any ...
function Input:OnText(text, ...) end

---@return any ...
function Input:OnUpdate(...) end

---@return any ...
function Input:ResolveVirtualControls(control, ...) end

---@return any ...
function Input:SupportsControllerFreeAiming(...) end

---@return any ...
function Input:SupportsControllerFreeCamera(...) end

---@return any ...
function Input:TryRecacheController(...) end

---@return any ...
function Input:UpdatePosition(x, y, ...) end

---@class KnownModIndex
---@field [string] any
---@overload fun(...): KnownModIndex
KnownModIndex = {}

---@return any ...
function KnownModIndex:DoesModExistAnyVersion(modname, ...) end

---@return any ...
function KnownModIndex:GetModActualName(fancy, ...) end

---@return any ...
function KnownModIndex:GetModConfigurationOptions_Internal(modname, ...) end

---@return any ...
function KnownModIndex:GetModFancyName(modname, ...) end

---@return any ...
function KnownModIndex:GetModInfo(modname, ...) end

---@return any ...
function KnownModIndex:GetModNames(...) end

---@return any ...
function KnownModIndex:GetModsToLoad(...) end

---@return any ...
function KnownModIndex:IsModEnabled(modname, ...) end

---@return any ...
function KnownModIndex:IsModEnabledAny(modname, ...) end

---@return any ...
function KnownModIndex:IsModForceEnabled(...) end

---@return any ...
function KnownModIndex:IsModTempEnabled(...) end

---@return any ...
function KnownModIndex:LoadModConfigurationOptions(modname, ...) end

---Does nothing in dstlab.
---@return any ...
function KnownModIndex:Save(...) end

---Does nothing in dstlab.
---@return any ...
function KnownModIndex:SaveConfigurationOptions(...) end

---@class LOC
---@field [string] any
---@overload fun(...): LOC
LOC = {}

---@return any ...
function LOC:GetLanguage(...) end

---@return any ...
function LOC:GetLocale(...) end

---@return any ...
function LOC:GetLocaleCode(...) end

---@return any ...
function LOC:GetTextScale(...) end

---@return any ...
function LOC:IsLocalized(...) end

---@class LanguageTranslator
---@field [string] any
---@overload fun(...): LanguageTranslator
LanguageTranslator = {}

---@return any ...
function LanguageTranslator:GetTranslatedString(path, language, ...) end

---@return any ...
function LanguageTranslator:LoadPOFile(path, language, ...) end

---@class ModManager
---@field [string] any
---@overload fun(...): ModManager
ModManager = {}

---@return any ...
function ModManager:GetEnabledModNames(...) end

---@return any ...
function ModManager:GetEnabledServerModNames(...) end

---@return any ...
function ModManager:GetMod(modname, ...) end

---@return any ...
function ModManager:GetPostInitData(kind, name, ...) end

---@return any ...
function ModManager:GetPostInitFns(kind, name, ...) end

---@return any ...
function ModManager:GetServerModsNames(...) end

---@return any ...
function ModManager:InitializeModMain(modname, env, file, ...) end

---@class Periodic
---@field [string] any
---@overload fun(...): Periodic
Periodic = {}

---@return any ...
function Periodic:Cancel(...) end

---@return any ...
function Periodic:Cleanup(...) end

---@return any ...
function Periodic:NextTime(...) end

---@class Profile
---@field [string] any
---@overload fun(...): Profile
Profile = {}

---@return any ...
function Profile:GetAxisAlignedPlacement(...) end

---@return any ...
function Profile:GetAxisAlignedPlacementIntervals(...) end

---@return any ...
function Profile:GetCommandWheelAllowsGameplay(...) end

---@return any ...
function Profile:GetControlScheme(id, ...) end

---@return any ...
function Profile:GetIntegratedBackpack(...) end

---@return any ...
function Profile:GetInvertCameraRotation(...) end

---@return any ...
function Profile:GetMovementPredictionEnabled(...) end

---@return any ...
function Profile:GetTargetLockingEnabled(...) end

---@return any ...
function Profile:GetValue(name, ...) end

---Does nothing in dstlab.
---@return any ...
function Profile:Save(...) end

---@return any ...
function Profile:SetAxisAlignedPlacement(value, ...) end

---@return any ...
function Profile:SetAxisAlignedPlacementIntervals(value, ...) end

---@return any ...
function Profile:SetCommandWheelAllowsGameplay(value, ...) end

---@return any ...
function Profile:SetIntegratedBackpack(value, ...) end

---@return any ...
function Profile:SetInvertCameraRotation(value, ...) end

---@return any ...
function Profile:SetMovementPredictionEnabled(value, ...) end

---@return any ...
function Profile:SetTargetLockingEnabled(value, ...) end

---@return any ...
function Profile:SetValue(name, value, ...) end

---@class Recipe
---@field [string] any
---@overload fun(...): Recipe
Recipe = {}

---@return any ...
function Recipe:SetModRPCID(...) end

---@class Recipe2
---@field [string] any
---@overload fun(...): Recipe2
Recipe2 = {}

---@return any ...
function Recipe2:SetModRPCID(...) end

---@class SGManager
---@field [string] any
---@overload fun(...): SGManager
SGManager = {}

---@return any ...
function SGManager:AddInstance(sg, hibernate, ...) end

---@return any ...
function SGManager:Hibernate(sg, ...) end

---@return any ...
function SGManager:OnPushEvent(sg, ...) end

---@return any ...
function SGManager:RemoveInstance(sg, ...) end

---@return any ...
function SGManager:Update(tick, ...) end

---@return any ...
function SGManager:UpdateEvents(...) end

---@return any ...
function SGManager:Wake(sg, ...) end

---@class SourceModifierList
---@field [string] any
---@overload fun(...): SourceModifierList
SourceModifierList = {}

---@return any ...
function SourceModifierList:CalculateModifierFromKey(key, ...) end

---@return any ...
function SourceModifierList:CalculateModifierFromSource(source, key, ...) end

---@return any ...
function SourceModifierList:Get(...) end

---@return any ...
function SourceModifierList:HasAnyModifiers(...) end

---@return any ...
function SourceModifierList:HasModifier(source, key, ...) end

---@return any ...
function SourceModifierList:IsEmpty(...) end

---@return any ...
function SourceModifierList:RecalculateModifier(...) end

---@return any ...
function SourceModifierList:RemoveModifier(source, key, ...) end

---@return any ...
function SourceModifierList:Reset(...) end

---@return any ...
function SourceModifierList:SetModifier(source, modifier, key, ...) end

---@return any ...
function SourceModifierList:additive(b, ...) end

---@return any ...
function SourceModifierList:boolean(b, ...) end

---@return any ...
function SourceModifierList:multiply(b, ...) end

---@class State
---@field [string] any
---@overload fun(...): State
State = {}

---@return any ...
function State:HandleEvent(sg, event, data, ...) end

---@class StateGraphInstance
---@field [string] any
---@overload fun(...): StateGraphInstance
StateGraphInstance = {}

---@return any ...
function StateGraphInstance:AddStateTag(tag, ...) end

---@return any ...
function StateGraphInstance:ClearBufferedEvents(...) end

---@return any ...
function StateGraphInstance:FastForward(seconds, ...) end

---@return any ...
function StateGraphInstance:GetTimeInState(...) end

---@return any ...
function StateGraphInstance:GoToState(name, params, ...) end

---@return any ...
function StateGraphInstance:HandleEvent(event, given, ...) end

---@return any ...
function StateGraphInstance:HandleEvents(...) end

---@return any ...
function StateGraphInstance:HasAnyStateTag(first, ...) end

---@return any ...
function StateGraphInstance:HasState(name, ...) end

---@return any ...
function StateGraphInstance:HasStateTag(tag, ...) end

---@return any ...
function StateGraphInstance:InNewState(...) end

---@return any ...
function StateGraphInstance:IsListeningForEvent(event, ...) end

---@return any ...
function StateGraphInstance:PreviewAction(action, ...) end

---@return any ...
function StateGraphInstance:PushEvent(name, given, ...) end

---@return any ...
function StateGraphInstance:RemoveStateTag(tag, ...) end

---@return any ...
function StateGraphInstance:ServerStateMatches(...) end

---@return any ...
function StateGraphInstance:SetTimeout(seconds, ...) end

---@return any ...
function StateGraphInstance:Start(hibernate, ...) end

---@return any ...
function StateGraphInstance:StartAction(action, ...) end

---@return any ...
function StateGraphInstance:Stop(...) end

---@return any ...
function StateGraphInstance:Update(...) end

---@return any ...
function StateGraphInstance:UpdateState(dt, ...) end

---@class TheCamera
---@field [string] any
---@overload fun(...): TheCamera
TheCamera = {}

---@return any ...
function TheCamera:AddListener(owner, fn, ...) end

---@return any ...
function TheCamera:Apply(...) end

---@return any ...
function TheCamera:CanControl(...) end

---@return any ...
function TheCamera:ContinuousZoomDelta(delta, ...) end

---@return any ...
function TheCamera:GetDistance(...) end

---@return any ...
function TheCamera:GetDownVec(...) end

---@return any ...
function TheCamera:GetGains(...) end

---@return any ...
function TheCamera:GetHeading(...) end

---@return any ...
function TheCamera:GetHeadingTarget(...) end

---@return any ...
function TheCamera:GetRightVec(...) end

---@return any ...
function TheCamera:IsControllable(...) end

---Does nothing in dstlab.
---@return any ...
function TheCamera:PopScreenHOffset(...) end

---Does nothing in dstlab.
---@return any ...
function TheCamera:PushScreenHOffset(...) end

---@return any ...
function TheCamera:RemoveListener(owner, fn, ...) end

---@return any ...
function TheCamera:SetContinuousHeadingTarget(heading, ...) end

---@return any ...
function TheCamera:SetControllable(value, ...) end

---@return any ...
function TheCamera:SetDefault(...) end

---@return any ...
function TheCamera:SetDistance(value, ...) end

---@return any ...
function TheCamera:SetGains(pangain, headinggain, distancegain, ...) end

---@return any ...
function TheCamera:SetHeadingTarget(heading, ...) end

---@return any ...
function TheCamera:SetMaxDistance(value, ...) end

---@return any ...
function TheCamera:SetMinDistance(value, ...) end

---@return any ...
function TheCamera:SetOffset(offset, ...) end

---@return any ...
function TheCamera:SetPaused(value, ...) end

---@return any ...
function TheCamera:SetTarget(value, ...) end

---Does nothing in dstlab.
---@return any ...
function TheCamera:Shake(...) end

---@return any ...
function TheCamera:Snap(...) end

---@return any ...
function TheCamera:Update(dt, ...) end

---@return any ...
function TheCamera:UpdateListeners(dt, ...) end

---@return any ...
function TheCamera:ZoomIn(step, ...) end

---@return any ...
function TheCamera:ZoomOut(step, ...) end

---@class TheFrontEnd
---@field [string] any
---@overload fun(...): TheFrontEnd
TheFrontEnd = {}

---@return any ...
function TheFrontEnd:GetActiveScreen(...) end

---@return any ...
function TheFrontEnd:GetFadeLevel(...) end

---@return any ...
function TheFrontEnd:GetFocusWidget(...) end

---@return any ...
function TheFrontEnd:GetHUDScale(...) end

---@return any ...
function TheFrontEnd:GetSound(...) end

---@return any ...
function TheFrontEnd:LockFocus(...) end

---@return any ...
function TheFrontEnd:OnControl(control, down, ...) end

---@return any ...
function TheFrontEnd:PopScreen(screen, ...) end

---@return any ...
function TheFrontEnd:PushScreen(screen, ...) end

---@class TheMixer
---@field [string] any
---@overload fun(...): TheMixer
TheMixer = {}

---Does nothing in dstlab.
---@return any ...
function TheMixer:PopMix(...) end

---Does nothing in dstlab.
---@return any ...
function TheMixer:PushMix(...) end

---@class TheScrapbookPartitions
---@field [string] any
---@overload fun(...): TheScrapbookPartitions
TheScrapbookPartitions = {}

---@return any ...
function TheScrapbookPartitions:SetInspectedByCharacter(target, character, ...) end

---@class Vector3
---@field [string] any
---@overload fun(...): Vector3
Vector3 = {}
Point = Vector3

---@return any ...
function Vector3:Cross(other, ...) end

---@return any ...
function Vector3:Dist(other, ...) end

---@return any ...
function Vector3:DistSq(other, ...) end

---@return any ...
function Vector3:Dot(other, ...) end

---@return any ...
function Vector3:Get(...) end

---@return any ...
function Vector3:GetNormalized(...) end

---@return any ...
function Vector3:GetNormalizedAndLength(...) end

---@return any ...
function Vector3:IsVector3(...) end

---@return any ...
function Vector3:Length(...) end

---@return any ...
function Vector3:LengthSq(...) end

---@return any ...
function Vector3:Normalize(...) end

---@class json
---@field [string] any
---@overload fun(...): json
json = {}

---@return any ...
function json.decode(...) end

---@return any ...
function json.encode(...) end

---@return any ...
function json.encode_compliant(...) end

---@return any ...
function json.null(...) end

---@class net_event
---@field [string] any
---@overload fun(...): net_event
net_event = {}

---@return any ...
function net_event:push(...) end

---@class scheduler
---@field [string] any
---@overload fun(...): scheduler
scheduler = {}

---@return any ...
function scheduler:AddTask(...) end

---@return any ...
function scheduler:ExecuteInTime(delay, fn, id, ...) end

---@return any ...
function scheduler:ExecutePeriodic(...) end

---@return any ...
function scheduler:GetCurrentTask(...) end

---@return any ...
function scheduler:KillAll(...) end

---@return any ...
function scheduler:KillTask(thread, ...) end

---@return any ...
function scheduler:KillTasksWithID(id, ...) end

---@class staticScheduler
---@field [string] any
---@overload fun(...): staticScheduler
staticScheduler = {}

---@return any ...
function staticScheduler:AddTask(...) end

---@return any ...
function staticScheduler:ExecuteInTime(delay, fn, id, ...) end

---@return any ...
function staticScheduler:ExecutePeriodic(...) end

---@return any ...
function staticScheduler:GetCurrentTask(...) end

---@return any ...
function staticScheduler:KillAll(...) end

---@return any ...
function staticScheduler:KillTask(thread, ...) end

---@return any ...
function staticScheduler:KillTasksWithID(id, ...) end

do

---What the script layer adds to this class of the engine.
---@class Map
local class = {}

---@return any ...
function class:CanCastAtPoint(point, alwaysvalid, allowwater, radius, ...) end

---@return any ...
function class:CanDeployAtPoint(point, item, mouseover, ...) end

---@return any ...
function class:CanDeployPlantAtPoint(point, item, ...) end

---@return any ...
function class:CanDeployRecipeAtPoint(point, recipe, rotation, ...) end

---Does nothing in dstlab.
---@return any ...
function class:FindNodeAtPoint(...) end

---Does nothing in dstlab.
---@return any ...
function class:FindVisualNodeAtPoint(...) end

---@return any ...
function class:GetPlatformAtPoint(x, yorz, z, extraradius, ...) end

---@return any ...
function class:IsAboveGroundAtPoint(x, y, z, allowwater, ...) end

---@return any ...
function class:IsDeployPointClear(point, inst, spacing, spacingsqof, isnear, checkplayers, ignored, ...) end

---@return any ...
function class:IsGroundTargetBlocked(point, margin, ...) end

---@return any ...
function class:IsLandTileAtPoint(...) end

---@return any ...
function class:IsOceanAtPoint(x, y, z, allowboats, ...) end

---@return any ...
function class:IsOceanTileAtPoint(...) end

---@return any ...
function class:IsPassableAtPoint(x, y, z, allowwater, excludeboats, ...) end

---@return any ...
function class:IsPointNearHole(point, margin, ...) end

---@return any ...
function class:IsValidTileAtPoint(...) end

---Does nothing in dstlab.
---@return any ...
function class:NodeAtPointHasTag(...) end

---@return any ...
function class:RegisterDeployExtraSpacing(spacing, ...) end

---@return any ...
function class:RegisterDeploySmartRadius(radius, ...) end

---@return any ...
function class:RegisterGroundTargetBlocker(radius, ...) end

end

do

---What the script layer adds to this class of the engine.
---@class TileGroupManagerProxy
local class = {}

---@return any ...
function class:IsImpassableTile(tile, ...) end

---@return any ...
function class:IsInvalidTile(tile, ...) end

---@return any ...
function class:IsLandTile(tile, ...) end

---@return any ...
function class:IsOceanTile(tile, ...) end

end

do

---Counts the ticks for which a weapon is held to charge, shows its reticule, and reports the release.
---@class component.aoecharging
---@field [string] any
---@overload fun(...): component.aoecharging
local class = {}

---@return any ...
function class:GetChargeTicks(...) end

---@return any ...
function class:IsEnabled(...) end

---@return any ...
function class:OnRefreshChargeTicks(reticule, ...) end

---@return any ...
function class:OnRemoveEntity(...) end

---@return any ...
function class:OnUpdate(...) end

---@return any ...
function class:ReleaseChargedAttack(doer, ticks, ...) end

---@return any ...
function class:SetAllowRiding(on, ...) end

---@return any ...
function class:SetChargeTicks(ticks, ...) end

---@return any ...
function class:SetChargingOwner(owner, ...) end

---@return any ...
function class:SetEnabled(enabled, ...) end

---@return any ...
function class:SetOnChargedAttackFn(fn, ...) end

---@return any ...
function class:SetRefreshChargeTicksFn(value, ...) end

---@return any ...
function class:UpdateRotation(...) end

end

do

---What happens on the server when an item is cast at a point.
---@class component.aoespell
---@field [string] any
---@overload fun(...): component.aoespell
local class = {}

---@return any ...
function class:CanCast(doer, point, ...) end

---@return any ...
function class:CastSpell(doer, point, ...) end

---@return any ...
function class:SetSpellFn(value, ...) end

end

do

---Lets a player aim an item at a point: its range, where it is valid, and the look of its reticule.
---@class component.aoetargeting
---@field [string] any
---@overload fun(...): component.aoetargeting
local class = {}

---@return any ...
function class:CanRepeatCast(...) end

---@return any ...
function class:GetRange(...) end

---@return any ...
function class:IsEnabled(...) end

---@return any ...
function class:SetAllowRiding(on, ...) end

---@return any ...
function class:SetAllowWater(on, ...) end

---@return any ...
function class:SetAlwaysValid(on, ...) end

---@return any ...
function class:SetDeployRadius(value, ...) end

---@return any ...
function class:SetEnabled(enabled, ...) end

---@return any ...
function class:SetRange(value, ...) end

---@return any ...
function class:SetShouldRepeatCastFn(value, ...) end

---@return any ...
function class:SetTargetFX(value, ...) end

---@return any ...
function class:ShouldRepeatCast(doer, ...) end

---@return any ...
function class:SpawnTargetFXAt(where, ...) end

---@return any ...
function class:StartTargeting(...) end

---@return any ...
function class:StopTargeting(...) end

end

do

---What lunges and leaps share: whom they hit, what they wreck, and how they fling loose items.
---@class component.aoeweapon_base
---@field [string] any
---@overload fun(...): component.aoeweapon_base
local class = {}

---@return any ...
function class:OnHit(doer, target, ...) end

---@return any ...
function class:OnToss(doer, item, source, basespeed, radius, ...) end

---@return any ...
function class:SetDamage(value, ...) end

---@return any ...
function class:SetNoTags(...) end

---@return any ...
function class:SetOnHitFn(value, ...) end

---@return any ...
function class:SetOnMissFn(value, ...) end

---@return any ...
function class:SetOnPreHitFn(value, ...) end

---@return any ...
function class:SetStimuli(value, ...) end

---@return any ...
function class:SetTags(...) end

---@return any ...
function class:SetWorkActions(...) end

end

do

---Hits everything around the point where a leap or a superjump lands.
---@class component.aoeweapon_leap
---@field [string] any
---@overload fun(...): component.aoeweapon_leap
local class = {}

---@return any ...
function class:DoLeap(doer, from, to, ...) end

---@return any ...
function class:OnHit(doer, target, ...) end

---@return any ...
function class:OnToss(doer, item, source, basespeed, radius, ...) end

---@return any ...
function class:SetAOERadius(value, ...) end

---@return any ...
function class:SetDamage(value, ...) end

---@return any ...
function class:SetNoTags(...) end

---@return any ...
function class:SetOnHitFn(value, ...) end

---@return any ...
function class:SetOnLeaptFn(value, ...) end

---@return any ...
function class:SetOnMissFn(value, ...) end

---@return any ...
function class:SetOnPreHitFn(value, ...) end

---@return any ...
function class:SetOnPreLeapFn(value, ...) end

---@return any ...
function class:SetStimuli(value, ...) end

---@return any ...
function class:SetTags(...) end

---@return any ...
function class:SetWorkActions(...) end

end

do

---Hits everything along the line of a lunge.
---@class component.aoeweapon_lunge
---@field [string] any
---@overload fun(...): component.aoeweapon_lunge
local class = {}

---@return any ...
function class:DoLunge(doer, from, to, ...) end

---@return any ...
function class:OnHit(doer, target, ...) end

---@return any ...
function class:OnToss(doer, item, source, basespeed, radius, ...) end

---@return any ...
function class:SetDamage(value, ...) end

---@return any ...
function class:SetNoTags(...) end

---@return any ...
function class:SetOnHitFn(value, ...) end

---@return any ...
function class:SetOnLungedFn(value, ...) end

---@return any ...
function class:SetOnMissFn(value, ...) end

---@return any ...
function class:SetOnPreHitFn(value, ...) end

---@return any ...
function class:SetOnPreLungeFn(value, ...) end

---@return any ...
function class:SetSideRange(value, ...) end

---@return any ...
function class:SetSound(value, ...) end

---@return any ...
function class:SetStimuli(value, ...) end

---@return any ...
function class:SetTags(...) end

---@return any ...
function class:SetTrailFX(prefab, spacing, ...) end

---@return any ...
function class:SetWorkActions(...) end

end

do

---An item that absorbs a share of its wearer's damage and wears out.
---@class component.armor
---@field [string] any
---@overload fun(...): component.armor
local class = {}

---@return any ...
function class:AddWeakness(tag, wear, ...) end

---@return any ...
function class:CanResist(attacker, weapon, ...) end

---@return any ...
function class:GetAbsorption(attacker, weapon, ...) end

---@return any ...
function class:GetBonusDamage(attacker, weapon, ...) end

---@return any ...
function class:GetDebugString(...) end

---@return any ...
function class:GetPercent(...) end

---@return any ...
function class:InitCondition(condition, absorption, ...) end

---@return any ...
function class:InitIndestructible(absorption, ...) end

---@return any ...
function class:IsDamaged(...) end

---@return any ...
function class:IsIndestructible(...) end

---@return any ...
function class:OnLoad(arg2, ...) end

---@return any ...
function class:OnSave(...) end

---@return any ...
function class:RemoveWeakness(tag, ...) end

---@return any ...
function class:Repair(amount, ...) end

---@return any ...
function class:SetAbsorption(value, ...) end

---@return any ...
function class:SetCondition(condition, ...) end

---@return any ...
function class:SetKeepOnFinished(on, ...) end

---@return any ...
function class:SetOnFinished(value, ...) end

---@return any ...
function class:SetPercent(fraction, ...) end

---@return any ...
function class:SetTags(value, ...) end

---@return any ...
function class:TakeDamage(damage, ...) end

end

do

---What a player is attuned to, such as a `remoteresurrector`. Each side keeps its own list.
---@class component.attuner
---@field [string] any
---@overload fun(...): component.attuner
local class = {}

---@return any ...
function class:HasAttunement(tag, ...) end

---@return any ...
function class:RegisterAttunedSource(proxy, ...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:UnregisterAttunedSource(proxy, ...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---Marks an item as bait. There are no traps to put it in.
---@class component.bait
---@field [string] any
---@overload fun(...): component.bait
local class = {}

---@return any ...
function class:IsFree(...) end

end

do

---Teleports its wielder to a point with a right click.
---@class component.blinkstaff
---@field [string] any
---@overload fun(...): component.blinkstaff
local class = {}

---@return any ...
function class:Blink(point, caster, ...) end

---@return any ...
function class:ResetSoundFX(...) end

---@return any ...
function class:SetFX(frontfx, backfx, ...) end

---@return any ...
function class:SetSoundFX(presound, postsound, ...) end

---@return any ...
function class:SpawnEffect(at, ...) end

end

do

---Would make an entity glow. Here it does nothing.
---@class component.bloomer
---@field [string] any
---@overload fun(...): component.bloomer
local class = {}

---Does nothing in dstlab.
---@return any ...
function class:AttachChild(...) end

---Does nothing in dstlab.
---@return any ...
function class:DetachChild(...) end

---Does nothing in dstlab.
---@return any ...
function class:PopBloom(...) end

---Does nothing in dstlab.
---@return any ...
function class:PushBloom(...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---A boat's rudder, which turns towards the heading that it is given. Boats do not move.
---@class component.boatphysics
---@field [string] any
---@overload fun(...): component.boatphysics
local class = {}

---@return any ...
function class:GetRudderDirection(...) end

---@return any ...
function class:GetTargetRudderDirection(...) end

---@return any ...
function class:OnUpdate(dt, ...) end

---@return any ...
function class:SetTargetRudderDirection(x, z, ...) end

end

do

---Crafts items and builds structures. There are no crafting stations: research comes from bonuses and `UnlockRecipe`.
---@class component.builder
---@field [string] any
---@overload fun(...): component.builder
local class = {}

---@return any ...
function class:AddRecipe(name, ...) end

---@return any ...
function class:BufferBuild(name, ...) end

---@return any ...
function class:CanBuild(name, ...) end

---@return any ...
function class:CanLearn(name, ...) end

---@return any ...
function class:DoBuild(name, point, rotation, skin, ...) end

---@return any ...
function class:GetIngredients(name, ...) end

---@return any ...
function class:GiveAllRecipes(...) end

---@return any ...
function class:HasIngredients(named, ...) end

---@return any ...
function class:IsBuildBuffered(name, ...) end

---@return any ...
function class:KnowsRecipe(named, ...) end

---@return any ...
function class:MakeRecipe(recipe, point, rotation, skin, onsuccess, ...) end

---@return any ...
function class:MakeRecipeAtPoint(recipe, point, rotation, skin, ...) end

---@return any ...
function class:MakeRecipeFromMenu(recipe, skin, ...) end

---@return any ...
function class:OnLoad(data, ...) end

---@return any ...
function class:OnSave(...) end

---@return any ...
function class:RemoveIngredients(ingredients, name, ...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:UnlockRecipe(name, ...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---Catches fire, burns for a time, and tells its callbacks. Fire here has no flames, does no harm and does not spread.
---@class component.burnable
---@field [string] any
---@overload fun(...): component.burnable
local class = {}

---Does nothing in dstlab.
---@return any ...
function class:AddBurnFX(...) end

---@return any ...
function class:Extinguish(...) end

---Does nothing in dstlab.
---@return any ...
function class:FixFX(...) end

---@return any ...
function class:Ignite(immediate, source, doer, ...) end

---@return any ...
function class:IsBurning(...) end

---@return any ...
function class:IsSmoldering(...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:SetBurnTime(value, ...) end

---Does nothing in dstlab.
---@return any ...
function class:SetFXLevel(...) end

---@return any ...
function class:SetOnBurntFn(value, ...) end

---@return any ...
function class:SetOnExtinguishFn(value, ...) end

---@return any ...
function class:SetOnIgniteFn(value, ...) end

---Does nothing in dstlab.
---@return any ...
function class:SmotherSmolder(...) end

---Does nothing in dstlab.
---@return any ...
function class:StopSmoldering(...) end

end

do

---Points that build up while controls are held, and are kept, lost or spent on moves. The game has no such component.
---@class component.chargetracker
---@field [string] any
---@overload fun(...): component.chargetracker
local class = {}

---@return any ...
function class:AddMove(move, ...) end

---@return any ...
function class:AddPoints(points, ...) end

---@return any ...
function class:CanUse(cost, ...) end

---@return any ...
function class:GetBlockSize(...) end

---@return any ...
function class:GetDebugString(...) end

---@return any ...
function class:GetLimit(...) end

---@return any ...
function class:GetOwner(...) end

---@return any ...
function class:GetPoints(...) end

---@return any ...
function class:GetStatus(...) end

---@return any ...
function class:Interact(...) end

---@return any ...
function class:OnLoad(data, ...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:OnSave(...) end

---@return any ...
function class:OnUpdate(...) end

---@return any ...
function class:Press(...) end

---@return any ...
function class:Release(...) end

---@return any ...
function class:SetBeginDelay(ticks, ...) end

---@return any ...
function class:SetBlockSize(size, ...) end

---@return any ...
function class:SetChargeDelay(ticks, ...) end

---@return any ...
function class:SetControls(...) end

---@return any ...
function class:SetLimit(limit, ...) end

---@return any ...
function class:SetRetention(mode, ticks, ...) end

---@return any ...
function class:SetUseMode(mode, ...) end

---@return any ...
function class:Use(asked, ...) end

end

do

---Keeps its entity at a player's feet, pointing at the cursor or along the left stick.
---@class component.chargingreticule
---@field [string] any
---@overload fun(...): component.chargingreticule
local class = {}

---@return any ...
function class:GetControllerTargetXZ(...) end

---@return any ...
function class:GetMouseTargetXZ(screenx, screeny, ...) end

---@return any ...
function class:LinkToEntity(owner, ...) end

---@return any ...
function class:OnCameraUpdate(dt, ...) end

---@return any ...
function class:OnRemoveEntity(...) end

---@return any ...
function class:Snap(...) end

---@return any ...
function class:UpdatePosition_Internal(...) end

---@return any ...
function class:UpdateRotation_Internal(dt, ...) end

end

do

---Tints an entity with the sum of several colours, each under its source.
---@class component.colouradder
---@field [string] any
---@overload fun(...): component.colouradder
local class = {}

---@return any ...
function class:AttachChild(child, ...) end

---@return any ...
function class:CalculateCurrentColour(...) end

---@return any ...
function class:DetachChild(child, ...) end

---@return any ...
function class:GetCurrentColour(...) end

---@return any ...
function class:OnSetColour(...) end

---@return any ...
function class:PopColour(source, ...) end

---@return any ...
function class:PushColour(source, r, g, b, a, ...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---Targets, ranges, the attack cooldown, and dealing and taking damage.
---@class component.combat
---@field [string] any
---@overload fun(...): component.combat
local class = {}

---@return any ...
function class:AddNoAggroTag(tag, ...) end

---@return any ...
function class:BattleCry(...) end

---@return any ...
function class:BlankOutAttacks(seconds, ...) end

---@return any ...
function class:CalcAttackRangeSq(target, ...) end

---@return any ...
function class:CalcDamage(target, weapon, multiplier, ...) end

---@return any ...
function class:CalcHitRangeSq(target, ...) end

---@return any ...
function class:CalcReflectedDamage(target, damage, weapon, stimuli, reflections, special, ...) end

---@return any ...
function class:CanAttack(target, ...) end

---@return any ...
function class:CanBeAlly(other, ...) end

---@return any ...
function class:CanBeAttacked(attacker, ...) end

---@return any ...
function class:CanHitTarget(target, weapon, ...) end

---@return any ...
function class:CanTarget(target, ...) end

---@return any ...
function class:CancelAttack(...) end

---@return any ...
function class:ClearAttackTemps(...) end

---@return any ...
function class:DoAreaAttack(centre, range, weapon, test, stimuli, spared, onlycentre, ...) end

---@return any ...
function class:DoAttack(target, weapon, projectile, givenstimuli, scale, range, from, ...) end

---@return any ...
function class:DropTarget(hasnext, ...) end

---@return any ...
function class:EnableAreaDamage(enable, ...) end

---@return any ...
function class:EngageTarget(target, dropped, ...) end

---@return any ...
function class:ForceAttack(...) end

---@return any ...
function class:GetAttackRange(...) end

---@return any ...
function class:GetAttacked(...) end

---@return any ...
function class:GetBattleCryString(...) end

---@return any ...
function class:GetCooldown(...) end

---@return any ...
function class:GetDebugString(...) end

---@return any ...
function class:GetGiveUpString(...) end

---@return any ...
function class:GetHitRange(...) end

---@return any ...
function class:GetLastAttackedTime(...) end

---@return any ...
function class:GetWeapon(...) end

---@return any ...
function class:GiveUp(...) end

---@return any ...
function class:HasTarget(...) end

---@return any ...
function class:InCooldown(...) end

---@return any ...
function class:IsAlly(other, ...) end

---@return any ...
function class:IsRecentTarget(target, ...) end

---@return any ...
function class:IsValidTarget(target, ...) end

---@return any ...
function class:LocomotorCanAttack(arrived, target, ...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:OnUpdate(dt, ...) end

---@return any ...
function class:OverrideCooldown(seconds, ...) end

---@return any ...
function class:RemoveNoAggroTag(tag, ...) end

---@return any ...
function class:RemoveShouldAvoidAggro(target, ...) end

---@return any ...
function class:ResetBattleCryCooldown(now, ...) end

---@return any ...
function class:ResetCooldown(...) end

---@return any ...
function class:RestartCooldown(...) end

---@return any ...
function class:SetAreaDamage(range, fraction, test, ...) end

---@return any ...
function class:SetAttackPeriod(value, ...) end

---@return any ...
function class:SetCanSuggestTargetFn(value, ...) end

---@return any ...
function class:SetDefaultDamage(value, ...) end

---@return any ...
function class:SetHurtSound(value, ...) end

---@return any ...
function class:SetKeepTargetFunction(value, ...) end

---@return any ...
function class:SetLastTarget(target, ...) end

---@return any ...
function class:SetNoAggroTags(value, ...) end

---@return any ...
function class:SetOnHit(value, ...) end

---@return any ...
function class:SetPlayerStunlock(value, ...) end

---@return any ...
function class:SetRange(attack, hit, ...) end

---@return any ...
function class:SetRetargetFunction(period, fn, ...) end

---@return any ...
function class:SetShouldAggroFn(value, ...) end

---@return any ...
function class:SetShouldAvoidAggro(target, ...) end

---@return any ...
function class:SetTarget(target, ...) end

---@return any ...
function class:ShareTarget(target, range, test, most, tags, ...) end

---@return any ...
function class:ShouldAggro(target, ignoreforbidden, ...) end

---@return any ...
function class:StartAttack(...) end

---@return any ...
function class:StartTrackingTarget(target, ...) end

---@return any ...
function class:StopTrackingTarget(target, ...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:SuggestTarget(target, ...) end

---@return any ...
function class:TargetHasFriendlyLeader(target, ...) end

---@return any ...
function class:TargetIs(target, ...) end

---@return any ...
function class:TryAttack(target, ...) end

---@return any ...
function class:TryRetarget(...) end

---@return any ...
function class:ValidateTarget(...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---Flies in an arc to a point on the ground.
---@class component.complexprojectile
---@field [string] any
---@overload fun(...): component.complexprojectile
local class = {}

---@return any ...
function class:CalculateMinimumSpeedForDistance(distance, ...) end

---@return any ...
function class:CalculateTrajectory(from, to, speed, ...) end

---@return any ...
function class:Cancel(...) end

---@return any ...
function class:Hit(target, ...) end

---@return any ...
function class:Launch(target, attacker, weapon, ...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:OnUpdate(dt, ...) end

---@return any ...
function class:SetGravity(value, ...) end

---@return any ...
function class:SetHorizontalSpeed(value, ...) end

---@return any ...
function class:SetHorizontalSpeedForDistance(distance, ...) end

---@return any ...
function class:SetLaunchOffset(value, ...) end

---@return any ...
function class:SetOnHit(value, ...) end

---@return any ...
function class:SetOnLaunch(value, ...) end

---@return any ...
function class:SetOnUpdate(value, ...) end

---@return any ...
function class:SetTargetOffset(value, ...) end

end

do

---Slots that a player can open, laid out by an entry of `containers.params`.
---@class component.container
---@field [string] any
---@overload fun(...): component.container
local class = {}

---@return any ...
function class:AcceptsStacks(...) end

---@return any ...
function class:AddAllOfActiveItemToSlot(slot, opener, ...) end

---@return any ...
function class:AddOneOfActiveItemToSlot(slot, opener, ...) end

---@return any ...
function class:CanAcceptCount(item, atleast, ...) end

---@return any ...
function class:CanOpen(...) end

---@return any ...
function class:CanTakeItemInSlot(item, slot, ...) end

---@return any ...
function class:Close(doer, ...) end

---@return any ...
function class:ConsumeByName(prefab, amount, ...) end

---@return any ...
function class:DestroyContents(...) end

---@return any ...
function class:DropEverything(point, ...) end

---@return any ...
function class:DropEverythingWithTag(tag, point, ...) end

---@return any ...
function class:DropItem(held, ...) end

---@return any ...
function class:DropItemBySlot(slot, point, ...) end

---Does nothing in dstlab.
---@return any ...
function class:EnableInfiniteStackSize(...) end

---@return any ...
function class:EnableReadOnlyContainer(readonly, ...) end

---@return any ...
function class:FindItem(test, ...) end

---@return any ...
function class:FindItems(test, ...) end

---@return any ...
function class:ForEachItem(fn, ...) end

---@return any ...
function class:GetAllItems(...) end

---@return any ...
function class:GetCraftingIngredient(prefab, amount, ...) end

---@return any ...
function class:GetItemByName(prefab, amount, ...) end

---@return any ...
function class:GetItemInSlot(slot, ...) end

---@return any ...
function class:GetItemSlot(item, ...) end

---@return any ...
function class:GetItemsWithTag(tag, ...) end

---@return any ...
function class:GetNumSlots(...) end

---@return any ...
function class:GetOpeners(...) end

---@return any ...
function class:GetSpecificSlotForItem(item, ...) end

---@return any ...
function class:GetWidget(...) end

---@return any ...
function class:GiveItem(item, slot, from, droponfail, ...) end

---@return any ...
function class:Has(prefab, amount, crafting, ...) end

---@return any ...
function class:HasItemThatMatches(test, amount, ...) end

---@return any ...
function class:HasItemWithTag(tag, amount, ...) end

---@return any ...
function class:IsEmpty(...) end

---@return any ...
function class:IsFull(...) end

---@return any ...
function class:IsHolding(item, incontainers, ...) end

---@return any ...
function class:IsOpen(...) end

---@return any ...
function class:IsOpenedBy(who, ...) end

---@return any ...
function class:IsOpenedByOthers(who, ...) end

---@return any ...
function class:IsSideWidget(...) end

---@return any ...
function class:MoveItemFromAllOfSlot(slot, destination, opener, ...) end

---@return any ...
function class:MoveItemFromCountOfSlot(slot, destination, count, opener, ...) end

---@return any ...
function class:MoveItemFromHalfOfSlot(slot, destination, opener, ...) end

---@return any ...
function class:NumItems(...) end

---@return any ...
function class:OnLoad(data, spawned, ...) end

---@return any ...
function class:OnRemoveEntity(...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:OnSave(...) end

---@return any ...
function class:OnUpdate(...) end

---@return any ...
function class:Open(doer, ...) end

---@return any ...
function class:PutAllOfActiveItemInSlot(slot, opener, ...) end

---@return any ...
function class:PutOneOfActiveItemInSlot(slot, opener, ...) end

---@return any ...
function class:ReferenceAllItems(...) end

---@return any ...
function class:RemoveAllItems(...) end

---@return any ...
function class:RemoveItem(held, wholestack, ...) end

---@return any ...
function class:RemoveItemBySlot(slot, ...) end

---@return any ...
function class:SetNumSlots(count, ...) end

---@return any ...
function class:ShouldPrioritizeContainer(item, ...) end

---@return any ...
function class:SwapActiveItemWithSlot(slot, opener, ...) end

---@return any ...
function class:TakeActiveItemFromAllOfSlot(slot, opener, ...) end

---@return any ...
function class:TakeActiveItemFromCountOfSlot(slot, count, opener, ...) end

---@return any ...
function class:TakeActiveItemFromHalfOfSlot(slot, opener, ...) end

---@return any ...
function class:WidgetSetup(prefab, params, ...) end

end

do

---What a food becomes when cooked. There is no fire to cook on, so that happens only by `Cook`.
---@class component.cookable
---@field [string] any
---@overload fun(...): component.cookable
local class = {}

---@return any ...
function class:Cook(cooker, chef, ...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:SetOnCookedFn(value, ...) end

end

do

---Hurts whoever strikes the entity, or its wearer, in melee.
---@class component.damagereflect
---@field [string] any
---@overload fun(...): component.damagereflect
local class = {}

---@return any ...
function class:GetReflectedDamage(...) end

---@return any ...
function class:SetDefaultDamage(value, ...) end

---@return any ...
function class:SetReflectDamageFn(value, ...) end

end

do

---Multiplies the damage of a weapon or an attacker, by the tags of the target.
---@class component.damagetypebonus
---@field [string] any
---@overload fun(...): component.damagetypebonus
local class = {}

---@return any ...
function class:AddBonus(tag, ...) end

---@return any ...
function class:AddBonusCallback(fn, ...) end

---@return any ...
function class:GetBonus(target, ...) end

---@return any ...
function class:RemoveBonus(tag, source, key, ...) end

---@return any ...
function class:RemoveBonusCallback(fn, ...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---Multiplies the damage that an entity or its wearer takes, by the tags of the attacker and the weapon.
---@class component.damagetyperesist
---@field [string] any
---@overload fun(...): component.damagetyperesist
local class = {}

---@return any ...
function class:AddResist(tag, ...) end

---@return any ...
function class:GetResist(inst, weapon, ...) end

---@return any ...
function class:GetResistForTag(tag, ...) end

---@return any ...
function class:RemoveResist(tag, source, key, ...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---Makes an entity a buff or debuff: an effect that is attached to another under a name.
---@class component.debuff
---@field [string] any
---@overload fun(...): component.debuff
local class = {}

---@return any ...
function class:AttachTo(name, target, ...) end

---@return any ...
function class:Extend(...) end

---@return any ...
function class:OnDetach(...) end

---@return any ...
function class:SetAttachedFn(value, ...) end

---@return any ...
function class:SetDetachedFn(value, ...) end

---@return any ...
function class:SetExtendedFn(value, ...) end

---@return any ...
function class:Stop(...) end

end

do

---Holds an entity's buffs and debuffs, and saves them.
---@class component.debuffable
---@field [string] any
---@overload fun(...): component.debuffable
local class = {}

---@return any ...
function class:AddDebuff(name, prefab, data, giver, ...) end

---@return any ...
function class:Enable(enable, ...) end

---@return any ...
function class:GetDebuff(name, ...) end

---@return any ...
function class:HasDebuff(name, ...) end

---@return any ...
function class:IsEnabled(...) end

---@return any ...
function class:OnLoad(arg2, ...) end

---@return any ...
function class:OnSave(...) end

---@return any ...
function class:RemoveDebuff(name, ...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---An item that is put down on the ground to become something else.
---@class component.deployable
---@field [string] any
---@overload fun(...): component.deployable
local class = {}

---@return any ...
function class:CanDeploy(point, mouseover, deployer, rotation, ...) end

---@return any ...
function class:Deploy(point, deployer, rotation, ...) end

---@return any ...
function class:DeploySpacingRadius(...) end

---@return any ...
function class:GetDeployMode(...) end

---@return any ...
function class:IsDeployable(deployer, ...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:SetDeployMode(value, ...) end

---@return any ...
function class:SetDeploySpacing(value, ...) end

---@return any ...
function class:SetUseGridPlacer(value, ...) end

end

do

---A diet, and what eating does to health, hunger and sanity.
---@class component.eater
---@field [string] any
---@overload fun(...): component.eater
local class = {}

---@return any ...
function class:CanEat(food, ...) end

---@return any ...
function class:DoFoodEffects(food, ...) end

---@return any ...
function class:Eat(food, feeder, ...) end

---@return any ...
function class:GetEdibleTags(...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:PrefersToEat(food, ...) end

---@return any ...
function class:SetAbsorptionModifiers(...) end

---@return any ...
function class:SetCanEatGears(...) end

---@return any ...
function class:SetCanEatHorrible(...) end

---@return any ...
function class:SetCanEatRaw(...) end

---@return any ...
function class:SetCanEatRawMeat(on, ...) end

---@return any ...
function class:SetDiet(caneat, prefers, ...) end

---@return any ...
function class:SetIgnoresSpoilage(on, ...) end

---@return any ...
function class:SetOnEatFn(value, ...) end

---@return any ...
function class:SetPrefersEatingTag(tag, ...) end

---@return any ...
function class:SetStrongStomach(on, ...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:TestFood(food, diet, ...) end

---@return any ...
function class:TimeSinceLastEating(...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---What a food is worth, fresh, stale or spoiled. There are no spices.
---@class component.edible
---@field [string] any
---@overload fun(...): component.edible
local class = {}

---@return any ...
function class:GetHealth(eater, ...) end

---@return any ...
function class:GetHunger(eater, ...) end

---@return any ...
function class:GetSanity(eater, ...) end

---@return any ...
function class:OnEaten(eater, ...) end

---@return any ...
function class:SetGetHealthFn(value, ...) end

---@return any ...
function class:SetOnEatenFn(value, ...) end

end

do

---Multiplies the wear on tools and weapons, by action.
---@class component.efficientuser
---@field [string] any
---@overload fun(...): component.efficientuser
local class = {}

---@return any ...
function class:AddMultiplier(action, factor, source, key, ...) end

---@return any ...
function class:GetMultiplier(action, ...) end

---@return any ...
function class:RemoveMultiplier(action, source, key, ...) end

end

do

---Makes an entity's attacks electric, until its last source is removed.
---@class component.electricattacks
---@field [string] any
---@overload fun(...): component.electricattacks
local class = {}

---@return any ...
function class:AddSource(source, ...) end

---@return any ...
function class:RemoveSource(source, ...) end

end

do

---Carries an entity through the air during a hop to or from a platform.
---@class component.embarker
---@field [string] any
---@overload fun(...): component.embarker
local class = {}

---@return any ...
function class:Cancel(...) end

---@return any ...
function class:Embark(...) end

---@return any ...
function class:GetEmbarkPosition(...) end

---@return any ...
function class:HasDestination(...) end

---@return any ...
function class:OnUpdate(dt, ...) end

---@return any ...
function class:SetDisembarkPos(x, z, ...) end

---@return any ...
function class:SetEmbarkable(platform, ...) end

---@return any ...
function class:StartMoving(...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---An item that goes in one of the equipment slots.
---@class component.equippable
---@field [string] any
---@overload fun(...): component.equippable
local class = {}

---@return any ...
function class:Equip(owner, fromground, ...) end

---@return any ...
function class:GetWalkSpeedMult(...) end

---@return any ...
function class:IsEquipped(...) end

---@return any ...
function class:IsInsulated(...) end

---@return any ...
function class:IsRestricted(wearer, ...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:SetOnEquip(value, ...) end

---@return any ...
function class:SetOnEquipToModel(value, ...) end

---@return any ...
function class:SetOnPocket(value, ...) end

---@return any ...
function class:SetOnUnequip(value, ...) end

---@return any ...
function class:SetPreventUnequipping(prevent, ...) end

---@return any ...
function class:ShouldPreventUnequipping(...) end

---@return any ...
function class:ToPocket(owner, ...) end

---@return any ...
function class:Unequip(owner, ...) end

end

do

---Hurts, wrecks and lights what is around it, and is gone.
---@class component.explosive
---@field [string] any
---@overload fun(...): component.explosive
local class = {}

---@return any ...
function class:OnBurnt(...) end

---@return any ...
function class:SetAttacker(value, ...) end

---@return any ...
function class:SetOnExplodeFn(value, ...) end

---@return any ...
function class:SetPvpAttacker(value, ...) end

end

do

---Durability, counted in uses.
---@class component.finiteuses
---@field [string] any
---@overload fun(...): component.finiteuses
local class = {}

---@return any ...
function class:GetDebugString(...) end

---@return any ...
function class:GetPercent(...) end

---@return any ...
function class:GetUses(...) end

---@return any ...
function class:IgnoresCombatDurabilityLoss(...) end

---@return any ...
function class:OnLoad(arg2, ...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:OnSave(...) end

---@return any ...
function class:OnUsedAsItem(action, doer, target, ...) end

---@return any ...
function class:Repair(uses, ...) end

---@return any ...
function class:SetConsumption(action, uses, ...) end

---@return any ...
function class:SetDoesNotStartFull(value, ...) end

---@return any ...
function class:SetIgnoreCombatDurabilityLoss(value, ...) end

---@return any ...
function class:SetMaxUses(value, ...) end

---@return any ...
function class:SetModifyUseConsumption(value, ...) end

---@return any ...
function class:SetOnFinished(value, ...) end

---@return any ...
function class:SetPercent(fraction, ...) end

---@return any ...
function class:SetUses(uses, ...) end

---@return any ...
function class:Use(uses, ...) end

end

do

---How an item looks on the ocean. Nothing floats here, but it declares the game's two net variables.
---@class component.floater
---@field [string] any
---@overload fun(...): component.floater
local class = {}

---@return any ...
function class:IsFloating(...) end

---Does nothing in dstlab.
---@return any ...
function class:SetBankSwapOnFloat(...) end

---Does nothing in dstlab.
---@return any ...
function class:SetScale(...) end

---@return any ...
function class:SetSize(value, ...) end

---Does nothing in dstlab.
---@return any ...
function class:SetSwapData(...) end

---@return any ...
function class:SetVerticalOffset(value, ...) end

end

do

---Belongs to a leader, for good or while its loyalty lasts. It is not teleported after a distant leader.
---@class component.follower
---@field [string] any
---@overload fun(...): component.follower
local class = {}

---@return any ...
function class:AddLoyaltyTime(seconds, ...) end

---@return any ...
function class:CancelLoyaltyTask(...) end

---@return any ...
function class:GetLeader(...) end

---@return any ...
function class:GetLoyaltyPercent(...) end

---@return any ...
function class:IsLeaderSame(other, ...) end

---@return any ...
function class:IsNearLeader(distance, ...) end

---@return any ...
function class:KeepLeaderOnAttacked(...) end

---@return any ...
function class:LongUpdate(dt, ...) end

---@return any ...
function class:LoseLeaderOnAttacked(...) end

---@return any ...
function class:OnLoad(arg2, ...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:OnSave(...) end

---@return any ...
function class:SetLeader(leader, ...) end

---@return any ...
function class:StopFollowing(...) end

end

do

---A character's favourite foods, which fill more.
---@class component.foodaffinity
---@field [string] any
---@overload fun(...): component.foodaffinity
local class = {}

---@return any ...
function class:AddFoodtypeAffinity(name, bonus, ...) end

---@return any ...
function class:AddPrefabAffinity(name, bonus, ...) end

---@return any ...
function class:AddTagAffinity(name, bonus, ...) end

---@return any ...
function class:GetAffinity(food, ...) end

---@return any ...
function class:HasAffinity(food, ...) end

---@return any ...
function class:HasPrefabAffinity(food, ...) end

---@return any ...
function class:RemoveFoodtypeAffinity(name, bonus, ...) end

---@return any ...
function class:RemovePrefabAffinity(name, bonus, ...) end

---@return any ...
function class:RemoveTagAffinity(name, bonus, ...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---An item that something `fueled` of the same type can burn.
---@class component.fuel
---@field [string] any
---@overload fun(...): component.fuel
local class = {}

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:SetOnTakenFn(value, ...) end

---@return any ...
function class:Taken(taker, ...) end

end

do

---A store of fuel that burns down while it is consuming, and can be topped up.
---@class component.fueled
---@field [string] any
---@overload fun(...): component.fueled
local class = {}

---@return any ...
function class:CanAcceptFuelItem(item, ...) end

---@return any ...
function class:DoDelta(amount, doer, ...) end

---@return any ...
function class:DoUpdate(seconds, ...) end

---@return any ...
function class:GetCurrentSection(...) end

---@return any ...
function class:GetPercent(...) end

---@return any ...
function class:GetSectionPercent(...) end

---@return any ...
function class:InitializeFuelLevel(level, ...) end

---@return any ...
function class:IsEmpty(...) end

---@return any ...
function class:IsFull(...) end

---@return any ...
function class:LongUpdate(seconds, ...) end

---@return any ...
function class:MakeEmpty(...) end

---@return any ...
function class:OnLoad(data, ...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:OnSave(...) end

---@return any ...
function class:OnWallUpdate(...) end

---@return any ...
function class:SetCanTakeFuelItemFn(value, ...) end

---@return any ...
function class:SetDepletedFn(value, ...) end

---@return any ...
function class:SetFirstPeriod(seconds, whenfull, ...) end

---@return any ...
function class:SetPercent(fraction, ...) end

---@return any ...
function class:SetSectionCallback(value, ...) end

---@return any ...
function class:SetSections(value, ...) end

---@return any ...
function class:SetTakeFuelFn(value, ...) end

---@return any ...
function class:SetUpdateFn(value, ...) end

---@return any ...
function class:StartConsuming(...) end

---@return any ...
function class:StopConsuming(...) end

---@return any ...
function class:TakeFuelItem(item, doer, ...) end

end

do

---What a ghost does to an entity. There are no ghosts, so a haunt happens only by `DoHaunt`, and has no cooldown.
---@class component.hauntable
---@field [string] any
---@overload fun(...): component.hauntable
local class = {}

---@return any ...
function class:DoHaunt(haunter, ...) end

---Does nothing in dstlab.
---@return any ...
function class:Panic(...) end

---@return any ...
function class:SetHauntValue(value, ...) end

---@return any ...
function class:SetOnHauntFn(value, ...) end

---@return any ...
function class:SetOnUnHauntFn(value, ...) end

end

do

---An item that is used up to restore health.
---@class component.healer
---@field [string] any
---@overload fun(...): component.healer
local class = {}

---@return any ...
function class:Heal(target, doer, ...) end

---@return any ...
function class:SetCanHealFn(value, ...) end

---@return any ...
function class:SetHealthAmount(value, ...) end

---@return any ...
function class:SetOnHealFn(value, ...) end

end

do

---Hit points, absorption, regeneration, fire damage and death.
---@class component.health
---@field [string] any
---@overload fun(...): component.health
local class = {}

---@return any ...
function class:AddRegenSource(source, amount, period, key, ...) end

---@return any ...
function class:CanFadeOut(...) end

---@return any ...
function class:DeltaPenalty(fraction, ...) end

---@return any ...
function class:DoDelta(requested, ...) end

---@return any ...
function class:DoFireDamage(amount, doer, instant, ...) end

---@return any ...
function class:ForceKill(...) end

---@return any ...
function class:ForceUpdateHUD(overtime, ...) end

---@return any ...
function class:GetDebugString(...) end

---@return any ...
function class:GetFireDamageScale(...) end

---@return any ...
function class:GetMaxWithPenalty(...) end

---@return any ...
function class:GetPenaltyPercent(...) end

---@return any ...
function class:GetPercent(...) end

---@return any ...
function class:GetPercentWithPenalty(...) end

---@return any ...
function class:IsDead(...) end

---@return any ...
function class:IsHurt(...) end

---@return any ...
function class:IsInvincible(...) end

---@return any ...
function class:Kill(...) end

---@return any ...
function class:OnLoad(arg2, ...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:OnSave(...) end

---@return any ...
function class:OnUpdate(...) end

---@return any ...
function class:RemoveRegenSource(source, key, ...) end

---@return any ...
function class:SetAbsorptionAmount(value, ...) end

---@return any ...
function class:SetAbsorptionAmountFromPlayer(value, ...) end

---@return any ...
function class:SetCurrentHealth(value, ...) end

---@return any ...
function class:SetInvincible(invincible, ...) end

---@return any ...
function class:SetMaxDamageTakenPerHit(damage, ...) end

---@return any ...
function class:SetMaxHealth(max, ...) end

---@return any ...
function class:SetMinHealth(value, ...) end

---@return any ...
function class:SetPenalty(fraction, ...) end

---@return any ...
function class:SetPercent(fraction, overtime, cause, ...) end

---@return any ...
function class:SetVal(val, cause, afflicter, ...) end

---@return any ...
function class:StartRegen(amount, period, restart, ...) end

---@return any ...
function class:StopRegen(...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:TransferComponent(heir, ...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---Marks what the cursor or the gamepad points at, and goes when that ends. No colour changes.
---@class component.highlight
---@field [string] any
---@overload fun(...): component.highlight
local class = {}

---Does nothing in dstlab.
---@return any ...
function class:Flash(...) end

---@return any ...
function class:Highlight(...) end

---Does nothing in dstlab.
---@return any ...
function class:SetAddColour(...) end

---@return any ...
function class:UnHighlight(...) end

end

do

---Drains once a second, and hurts when empty.
---@class component.hunger
---@field [string] any
---@overload fun(...): component.hunger
local class = {}

---@return any ...
function class:DoDec(seconds, harmless, ...) end

---@return any ...
function class:DoDelta(amount, overtime, evenifinvincible, ...) end

---@return any ...
function class:GetPercent(...) end

---@return any ...
function class:IsPaused(...) end

---@return any ...
function class:IsStarving(...) end

---@return any ...
function class:LongUpdate(seconds, ...) end

---@return any ...
function class:OnLoad(data, ...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:OnSave(...) end

---@return any ...
function class:Pause(...) end

---@return any ...
function class:Resume(...) end

---@return any ...
function class:SetCurrent(amount, overtime, ...) end

---@return any ...
function class:SetKillRate(value, ...) end

---@return any ...
function class:SetMax(amount, ...) end

---@return any ...
function class:SetOverrideStarveFn(value, ...) end

---@return any ...
function class:SetPercent(fraction, overtime, ...) end

---@return any ...
function class:SetRate(value, ...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---Something that a player can look at and describe.
---@class component.inspectable
---@field [string] any
---@overload fun(...): component.inspectable
local class = {}

---@return any ...
function class:GetDescription(viewer, ...) end

---@return any ...
function class:GetStatus(viewer, ...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:SetDescription(value, ...) end

---@return any ...
function class:SetNameOverride(value, ...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---Keeps how well an item insulates, and in which season. There is no temperature.
---@class component.insulator
---@field [string] any
---@overload fun(...): component.insulator
local class = {}

---@return any ...
function class:GetInsulation(...) end

---@return any ...
function class:GetType(...) end

---@return any ...
function class:IsType(season, ...) end

---@return any ...
function class:SetInsulation(value, ...) end

---@return any ...
function class:SetSummer(...) end

---@return any ...
function class:SetWinter(...) end

end

do

---Pockets, equipment slots and the item on the cursor.
---@class component.inventory
---@field [string] any
---@overload fun(...): component.inventory
local class = {}

---@return any ...
function class:AcceptsStacks(...) end

---@return any ...
function class:AddAllOfActiveItemToSlot(slot, opener, ...) end

---@return any ...
function class:AddOneOfActiveItemToSlot(slot, opener, ...) end

---@return any ...
function class:ApplyDamage(damage, attacker, weapon, special, ...) end

---@return any ...
function class:ArmorHasTag(tag, ...) end

---@return any ...
function class:CanAcceptCount(item, atleast, ...) end

---@return any ...
function class:CanAccessItem(item, ...) end

---@return any ...
function class:CanTakeItemInSlot(item, slot, ...) end

---@return any ...
function class:CastSpellBookFromInv(book, spell, ...) end

---@return any ...
function class:Close(keepactiveitem, ...) end

---@return any ...
function class:CloseAllChestContainers(...) end

---@return any ...
function class:ConsumeByName(prefab, amount, ...) end

---@return any ...
function class:ControllerUseItemOnItemFromInvTile(item, used, code, modname, ...) end

---@return any ...
function class:ControllerUseItemOnSceneFromInvTile(item, target, code, modname, ...) end

---@return any ...
function class:ControllerUseItemOnSelfFromInvTile(item, code, modname, ...) end

---@return any ...
function class:DestroyContents(...) end

---@return any ...
function class:DisableDropOnDeath(...) end

---@return any ...
function class:DropActiveItem(...) end

---@return any ...
function class:DropEquipped(keepbackpack, ...) end

---@return any ...
function class:DropEverything(ondeath, keepequipped, ...) end

---@return any ...
function class:DropEverythingWithTag(tag, ...) end

---@return any ...
function class:DropItem(item, wholestack, randomdirection, point, ...) end

---@return any ...
function class:DropItemFromInvTile(item, single, ...) end

---@return any ...
function class:EnableDropOnDeath(...) end

---@return any ...
function class:Equip(offered, oldtocursor, noanimation, ...) end

---@return any ...
function class:EquipActionItem(item, ...) end

---@return any ...
function class:EquipActiveItem(...) end

---@return any ...
function class:EquipHasSpDefenseForType(type, ...) end

---@return any ...
function class:EquipHasTag(tag, ...) end

---@return any ...
function class:FindItem(test, ...) end

---@return any ...
function class:FindItems(test, ...) end

---@return any ...
function class:ForEachEquipment(fn, ...) end

---@return any ...
function class:ForEachItem(fn, ...) end

---@return any ...
function class:ForEachItemSlot(fn, ...) end

---@return any ...
function class:GetActiveItem(...) end

---@return any ...
function class:GetCraftingIngredient(prefab, amount, ...) end

---@return any ...
function class:GetEquippedItem(slot, ...) end

---@return any ...
function class:GetFirstItemInAnySlot(...) end

---@return any ...
function class:GetItemByName(prefab, amount, ...) end

---@return any ...
function class:GetItemInSlot(slot, ...) end

---@return any ...
function class:GetItemSlot(item, ...) end

---@return any ...
function class:GetItemsWithTag(tag, ...) end

---@return any ...
function class:GetNextAvailableSlot(item, ...) end

---@return any ...
function class:GetNumSlots(...) end

---@return any ...
function class:GetOverflowContainer(...) end

---@return any ...
function class:GiveActiveItem(item, ...) end

---@return any ...
function class:GiveItem(item, wantedslot, from, ...) end

---@return any ...
function class:Has(prefab, amount, crafting, ...) end

---@return any ...
function class:HasAnyEquipment(...) end

---@return any ...
function class:HasItemThatMatches(test, amount, ...) end

---@return any ...
function class:HasItemWithTag(tag, amount, ...) end

---@return any ...
function class:Hide(...) end

---@return any ...
function class:InspectItemFromInvTile(item, ...) end

---@return any ...
function class:IsFloaterHeld(...) end

---@return any ...
function class:IsFull(...) end

---@return any ...
function class:IsHeavyLifting(...) end

---@return any ...
function class:IsHolding(item, incontainers, ...) end

---@return any ...
function class:IsInsulated(...) end

---@return any ...
function class:IsItemEquipped(item, ...) end

---@return any ...
function class:IsOpenedBy(who, ...) end

---@return any ...
function class:IsWearingArmor(...) end

---@return any ...
function class:MoveItemFromAllOfSlot(slot, destination, opener, ...) end

---@return any ...
function class:MoveItemFromCountOfSlot(slot, destination, count, opener, ...) end

---@return any ...
function class:MoveItemFromHalfOfSlot(slot, destination, opener, ...) end

---@return any ...
function class:NumItems(...) end

---@return any ...
function class:NumStackedItems(...) end

---@return any ...
function class:OnLoad(data, spawned, ...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:OnSave(...) end

---@return any ...
function class:Open(...) end

---@return any ...
function class:PutAllOfActiveItemInSlot(slot, opener, ...) end

---@return any ...
function class:PutOneOfActiveItemInSlot(slot, opener, ...) end

---@return any ...
function class:ReferenceAllItems(...) end

---@return any ...
function class:RemoveItem(item, wholestack, inopencontainers, ...) end

---@return any ...
function class:RemoveItemBySlot(slot, ...) end

---@return any ...
function class:ReturnActiveActionItem(item, instant, ...) end

---@return any ...
function class:ReturnActiveItem(slot, onlyone, ...) end

---@return any ...
function class:SetActiveItem(item, ...) end

---@return any ...
function class:Show(...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:SwapActiveItemWithSlot(slot, opener, ...) end

---@return any ...
function class:SwapEquipWithActiveItem(...) end

---@return any ...
function class:TakeActiveItemFromAllOfSlot(slot, opener, ...) end

---@return any ...
function class:TakeActiveItemFromCountOfSlot(slot, count, opener, ...) end

---@return any ...
function class:TakeActiveItemFromEquipSlot(slot, ...) end

---@return any ...
function class:TakeActiveItemFromHalfOfSlot(slot, opener, ...) end

---@return any ...
function class:TransferInventory(receiver, ...) end

---@return any ...
function class:Unequip(slot, slip, force, ...) end

---@return any ...
function class:UseItemFromInvTile(item, code, modname, ...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---Something that can be picked up, carried and dropped. Items never get wet.
---@class component.inventoryitem
---@field [string] any
---@overload fun(...): component.inventoryitem
local class = {}

---Does nothing in dstlab.
---@return any ...
function class:AddMoisture(...) end

---@return any ...
function class:ChangeImageName(name, ...) end

---@return any ...
function class:ClearOwner(...) end

---@return any ...
function class:DoDropPhysics(x, y, z, randomdirection, speedscale, ...) end

---Does nothing in dstlab.
---@return any ...
function class:EnableMoisture(...) end

---@return any ...
function class:GetContainer(...) end

---@return any ...
function class:GetGrandOwner(...) end

---@return any ...
function class:GetMoisture(...) end

---@return any ...
function class:GetSlotNum(...) end

---Does nothing in dstlab.
---@return any ...
function class:InheritMoisture(...) end

---@return any ...
function class:IsHeld(...) end

---@return any ...
function class:IsHeldBy(who, ...) end

---@return any ...
function class:IsWet(...) end

---Does nothing in dstlab.
---@return any ...
function class:MakeMoistureAtLeast(...) end

---@return any ...
function class:OnDropped(randomdirection, speedscale, ...) end

---@return any ...
function class:OnPickup(picker, from, ...) end

---@return any ...
function class:OnPutInInventory(owner, ...) end

---@return any ...
function class:OnRemoveEntity(...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:OnRemoved(...) end

---@return any ...
function class:OnUpdate(dt, ...) end

---@return any ...
function class:RemoveFromOwner(wholestack, ...) end

---@return any ...
function class:SetLanded(landed, watchforlanding, ...) end

---@return any ...
function class:SetOnActiveItemFn(value, ...) end

---@return any ...
function class:SetOnDroppedFn(value, ...) end

---@return any ...
function class:SetOnPickupFn(value, ...) end

---@return any ...
function class:SetOnPutInInventoryFn(value, ...) end

---@return any ...
function class:SetOwner(value, ...) end

---@return any ...
function class:SetSinks(value, ...) end

---Does nothing in dstlab.
---@return any ...
function class:TryToSink(...) end

end

do

---Keeps a list of followers, and sets them on whatever it fights.
---@class component.leader
---@field [string] any
---@overload fun(...): component.leader
local class = {}

---@return any ...
function class:AddFollower(follower, ...) end

---@return any ...
function class:CountFollowers(tag, ...) end

---@return any ...
function class:GetFollowersByTag(tag, ...) end

---@return any ...
function class:IsBeingFollowedBy(prefab, ...) end

---@return any ...
function class:IsFollower(other, ...) end

---@return any ...
function class:LoadPostPass(spawned, data, ...) end

---@return any ...
function class:OnAttacked(attacker, ...) end

---@return any ...
function class:OnNewTarget(target, ...) end

---@return any ...
function class:OnRemoveEntity(...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:OnSave(...) end

---@return any ...
function class:RemoveAllFollowers(...) end

---@return any ...
function class:RemoveAllFollowersOnDeath(...) end

---@return any ...
function class:RemoveFollower(follower, isgone, ...) end

---@return any ...
function class:RemoveFollowersByTag(tag, test, ...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---Walks to a point or an entity, round walls and water, and starts an action there. A predicting client has one too.
---@class component.locomotor
---@field [string] any
---@overload fun(...): component.locomotor
local class = {}

---@return any ...
function class:CancelPredictMoveTimer(...) end

---@return any ...
function class:Clear(...) end

---Does nothing in dstlab.
---@return any ...
function class:EnableGroundSpeedMultiplier(...) end

---@return any ...
function class:ExternalSpeedMultiplier(...) end

---@return any ...
function class:FaceMovePoint(x, y, z, ...) end

---@return any ...
function class:FinishHopping(...) end

---@return any ...
function class:GetExternalSpeedMultiplier(source, key, ...) end

---@return any ...
function class:GetHopDistance(...) end

---@return any ...
function class:GetRunSpeed(...) end

---@return any ...
function class:GetSpeedMultiplier(...) end

---@return any ...
function class:GetTimeMoving(...) end

---@return any ...
function class:GetWalkSpeed(...) end

---@return any ...
function class:GoToEntity(target, act, run, ...) end

---@return any ...
function class:GoToPoint(point, act, run, instead, ...) end

---@return any ...
function class:HasDestination(...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:OnUpdate(dt, arrivalonly, ...) end

---@return any ...
function class:OverrideMoveTimer(seconds, ...) end

---@return any ...
function class:OverridePredictTimer(value, ...) end

---@return any ...
function class:PopOverrideTimeMoving(...) end

---@return any ...
function class:PreviewAction(act, run, ...) end

---@return any ...
function class:PushAction(act, run, ...) end

---@return any ...
function class:RemoveExternalSpeedMultiplier(source, key, ...) end

---@return any ...
function class:RestartPredictMoveTimer(...) end

---@return any ...
function class:RunForward(direct, ...) end

---@return any ...
function class:RunInDirection(direction, throttle, ...) end

---@return any ...
function class:RunSpeed(...) end

---@return any ...
function class:SetAllowPlatformHopping(value, ...) end

---@return any ...
function class:SetBufferedAction(act, ...) end

---@return any ...
function class:SetExternalSpeedMultiplier(source, key, multiplier, ...) end

---Does nothing in dstlab.
---@return any ...
function class:SetFasterOnCreep(...) end

---Does nothing in dstlab.
---@return any ...
function class:SetFasterOnGroundTile(...) end

---@return any ...
function class:SetMotorSpeed(speed, ...) end

---@return any ...
function class:SetMoveDir(degrees, ...) end

---@return any ...
function class:SetReachDestinationCallback(value, ...) end

---@return any ...
function class:SetShouldRun(value, ...) end

---Does nothing in dstlab.
---@return any ...
function class:SetSlowMultiplier(...) end

---Does nothing in dstlab.
---@return any ...
function class:SetTriggersCreep(...) end

---@return any ...
function class:StartHopping(x, z, platform, ...) end

---@return any ...
function class:StartMoveTimerInternal(...) end

---@return any ...
function class:StartUpdatingInternal(...) end

---@return any ...
function class:Stop(stateparameters, ...) end

---@return any ...
function class:StopMoveTimerInternal(...) end

---@return any ...
function class:StopMoving(...) end

---@return any ...
function class:StopUpdatingInternal(...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:WalkForward(direct, ...) end

---@return any ...
function class:WalkInDirection(direction, run, ...) end

---@return any ...
function class:WantsToMoveForward(...) end

---@return any ...
function class:WantsToRun(...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---Drops set, chance and random loot. It lands where it is dropped, and a recipe's ingredients are not given back.
---@class component.lootdropper
---@field [string] any
---@overload fun(...): component.lootdropper
local class = {}

---@return any ...
function class:AddChanceLoot(prefab, chance, ...) end

---@return any ...
function class:AddRandomLoot(prefab, weight, ...) end

---@return any ...
function class:DropLoot(point, ...) end

---@return any ...
function class:FlingItem(item, point, ...) end

---@return any ...
function class:GenerateLoot(...) end

---@return any ...
function class:PickRandomLoot(...) end

---@return any ...
function class:SetChanceLootTable(value, ...) end

---@return any ...
function class:SetLoot(prefabs, ...) end

---@return any ...
function class:SetLootSetupFn(value, ...) end

---@return any ...
function class:SpawnLootPrefab(prefab, point, ...) end

end

do

---Something that a right click turns on and off.
---@class component.machine
---@field [string] any
---@overload fun(...): component.machine
local class = {}

---@return any ...
function class:CanInteract(...) end

---@return any ...
function class:IsOn(...) end

---@return any ...
function class:OnLoad(data, ...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:OnSave(...) end

---@return any ...
function class:SetGroundOnlyMachine(value, ...) end

---@return any ...
function class:StartCooldown(...) end

---@return any ...
function class:StopCooldown(...) end

---@return any ...
function class:TurnOff(...) end

---@return any ...
function class:TurnOn(...) end

end

do

---Gives an entity a name of its own, which is saved and reaches clients.
---@class component.named
---@field [string] any
---@overload fun(...): component.named
local class = {}

---@return any ...
function class:OnLoad(arg2, ...) end

---@return any ...
function class:OnSave(...) end

---@return any ...
function class:PickNewName(...) end

---@return any ...
function class:SetName(name, ...) end

end

do

---Stops blows from ahead while its wielder is in a parry state.
---@class component.parryweapon
---@field [string] any
---@overload fun(...): component.parryweapon
local class = {}

---@return any ...
function class:EnterParryState(doer, direction, duration, ...) end

---@return any ...
function class:OnPreParry(doer, ...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:SetOnParryFn(value, ...) end

---@return any ...
function class:SetOnPreParryFn(value, ...) end

---@return any ...
function class:SetParryArc(value, ...) end

---@return any ...
function class:TryParry(doer, attacker, damage, arg5, stimuli, ...) end

end

do

---Spoils, in steps of about ten seconds, at a rate that depends on where it is kept.
---@class component.perishable
---@field [string] any
---@overload fun(...): component.perishable
local class = {}

---@return any ...
function class:AddTime(seconds, ...) end

---@return any ...
function class:Dilute(count, seconds, ...) end

---@return any ...
function class:GetLocalMultiplier(...) end

---@return any ...
function class:GetPercent(...) end

---@return any ...
function class:IsFresh(...) end

---@return any ...
function class:IsPerishing(...) end

---@return any ...
function class:IsSpoiled(...) end

---@return any ...
function class:IsStale(...) end

---@return any ...
function class:LongUpdate(seconds, ...) end

---@return any ...
function class:OnLoad(arg2, ...) end

---@return any ...
function class:OnRemoveEntity(...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:OnSave(...) end

---@return any ...
function class:Perish(...) end

---@return any ...
function class:ReducePercent(fraction, ...) end

---@return any ...
function class:SetLocalMultiplier(value, ...) end

---@return any ...
function class:SetNewMaxPerishTime(seconds, ...) end

---@return any ...
function class:SetOnPerishFn(value, ...) end

---@return any ...
function class:SetPercent(fraction, ...) end

---@return any ...
function class:SetPerishTime(seconds, ...) end

---@return any ...
function class:StartPerishing(...) end

---@return any ...
function class:StopPerishing(...) end

end

do

---The ghost of a structure that follows the cursor, green where it can be built and red elsewhere.
---@class component.placer
---@field [string] any
---@overload fun(...): component.placer
local class = {}

---@return any ...
function class:GetDeployAction(...) end

---@return any ...
function class:IsAxisAlignedPlacement(...) end

---@return any ...
function class:LinkEntity(inst, ...) end

---@return any ...
function class:OnRemoveEntity(...) end

---@return any ...
function class:OnUpdate(...) end

---@return any ...
function class:OnWallUpdate(dt, ...) end

---@return any ...
function class:SetBuilder(builder, recipe, invobject, ...) end

---@return any ...
function class:TestCanBuild(...) end

end

do

---Damage that a weapon or an attacker adds, and that only planar defence stops.
---@class component.planardamage
---@field [string] any
---@overload fun(...): component.planardamage
local class = {}

---@return any ...
function class:AddBonus(...) end

---@return any ...
function class:AddMultiplier(...) end

---@return any ...
function class:GetBaseDamage(...) end

---@return any ...
function class:GetBonus(...) end

---@return any ...
function class:GetDamage(...) end

---@return any ...
function class:GetMultiplier(...) end

---@return any ...
function class:RemoveBonus(...) end

---@return any ...
function class:RemoveMultiplier(...) end

---@return any ...
function class:SetBaseDamage(value, ...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---How much planar damage of each blow an entity, or an item that it wears, stops.
---@class component.planardefense
---@field [string] any
---@overload fun(...): component.planardefense
local class = {}

---@return any ...
function class:AddBonus(...) end

---@return any ...
function class:AddMultiplier(...) end

---@return any ...
function class:GetBaseDefense(...) end

---@return any ...
function class:GetBonus(...) end

---@return any ...
function class:GetDefense(...) end

---@return any ...
function class:GetMultiplier(...) end

---@return any ...
function class:RemoveBonus(...) end

---@return any ...
function class:RemoveMultiplier(...) end

---@return any ...
function class:SetBaseDefense(value, ...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---Takes less of ordinary damage, the more so the harder the blow. It shows no effects.
---@class component.planarentity
---@field [string] any
---@overload fun(...): component.planarentity
local class = {}

---@return any ...
function class:AbsorbDamage(damage, attacker, arg4, special, ...) end

---@return any ...
function class:OnPlanarAttackUndefended(...) end

---@return any ...
function class:OnResistNonPlanarAttack(...) end

end

do

---Works out which actions a player is offered for an entity, a point or an item.
---@class component.playeractionpicker
---@field [string] any
---@overload fun(...): component.playeractionpicker
local class = {}

---@return any ...
function class:DoGetMouseActions(given, target, spellbook, ...) end

---@return any ...
function class:GetDoubleClickActions(point, direction, target, ...) end

---@return any ...
function class:GetEquippedItemActions(target, item, right, ...) end

---@return any ...
function class:GetInventoryActions(item, right, ...) end

---@return any ...
function class:GetLeftClickActions(point, target, ...) end

---@return any ...
function class:GetPointActions(point, item, right, target, ...) end

---@return any ...
function class:GetPointSpecialActions(point, item, right, usereticule, ...) end

---@return any ...
function class:GetRightClickActions(point, target, spellbook, ...) end

---@return any ...
function class:GetSceneActions(target, right, ...) end

---@return any ...
function class:GetSteeringActions(arg2, point, right, ...) end

---@return any ...
function class:GetUseItemActions(target, item, right, ...) end

---@return any ...
function class:HasContainerWidgetAction(...) end

---@return any ...
function class:OnUpdateActionFilterStack(...) end

---@return any ...
function class:PopActionFilter(fn, ...) end

---@return any ...
function class:PushActionFilter(fn, priority, ...) end

---@return any ...
function class:RegisterContainer(container, ...) end

---@return any ...
function class:SortActionList(actions, target, item, ...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:UnregisterContainer(container, ...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---Turns a player's input into walking, actions, aiming and placing, on a host, a client and the client's server.
---@class component.playercontroller
---@field [string] any
---@overload fun(...): component.playercontroller
local class = {}

---@return any ...
function class:Activate(...) end

---@return any ...
function class:AttachClassified(classified, ...) end

---@return any ...
function class:CanLockTargets(...) end

---@return any ...
function class:CanLocomote(...) end

---@return any ...
function class:CancelAOETargeting(...) end

---@return any ...
function class:CancelDeployPlacement(...) end

---@return any ...
function class:CancelPlacement(untilenabled, ...) end

---@return any ...
function class:ClearActionHold(...) end

---@return any ...
function class:ClearControlMods(...) end

---@return any ...
function class:ClearRemotePredictData(forcetimer, ...) end

---@return any ...
function class:ControllerTargetLock(lock, ...) end

---@return any ...
function class:ControllerTargetLockToggle(...) end

---@return any ...
function class:CooldownHeldAction(dt, ...) end

---@return any ...
function class:CooldownRemoteController(dt, ...) end

---@return any ...
function class:CycleControllerAttackTargetBack(...) end

---@return any ...
function class:CycleControllerAttackTargetForward(...) end

---@return any ...
function class:Deactivate(...) end

---@return any ...
function class:DecodeControlMods(bits, ...) end

---@return any ...
function class:DetachClassified(...) end

---@return any ...
function class:DoAction(act, book, ...) end

---@return any ...
function class:DoActionAutoEquip(act, ...) end

---@return any ...
function class:DoActionButton(...) end

---@return any ...
function class:DoAttackButton(retarget, byclick, ...) end

---@return any ...
function class:DoBoatSteering(...) end

---@return any ...
function class:DoCameraControl(...) end

---@return any ...
function class:DoCharacterCommandWheelButton(...) end

---@return any ...
function class:DoClientBusyOverrideLocomote(...) end

---@return any ...
function class:DoClientBusyOverrideLocomoteClick(point, ...) end

---@return any ...
function class:DoControllerActionButton(...) end

---@return any ...
function class:DoControllerAltActionButton(...) end

---@return any ...
function class:DoControllerAttackButton(retarget, ...) end

---@return any ...
function class:DoControllerDropItemFromInvTile(item, single, ...) end

---@return any ...
function class:DoControllerInspectItemFromInvTile(item, ...) end

---@return any ...
function class:DoControllerUseItemOnSceneFromInvTile(pressed, ...) end

---@return any ...
function class:DoControllerUseItemOnSelfFromInvTile(pressed, ...) end

---@return any ...
function class:DoDirectStopWalking(...) end

---@return any ...
function class:DoDirectWalking(dt, ...) end

---@return any ...
function class:DoDoubleTapDir(mayact, ...) end

---@return any ...
function class:DoDragWalking(...) end

---@return any ...
function class:DoInspectButton(...) end

---@return any ...
function class:DoPredictHopping(...) end

---@return any ...
function class:DoPredictWalking(dt, ...) end

---@return any ...
function class:DoResurrectButton(...) end

---@return any ...
function class:EchoReticuleAt(x, y, z, ...) end

---@return any ...
function class:Enable(enabled, ...) end

---@return any ...
function class:EnableMapControls(enabled, ...) end

---@return any ...
function class:EncodeControlMods(...) end

---@return any ...
function class:GetAOETargetingPos(...) end

---@return any ...
function class:GetActionButtonAction(forced, ...) end

---@return any ...
function class:GetActiveSpellBook(...) end

---@return any ...
function class:GetAttackTarget(forceattack, only, isretarget, byclient, ...) end

---@return any ...
function class:GetCombatRetarget(...) end

---@return any ...
function class:GetCombatTarget(...) end

---@return any ...
function class:GetControllerAttackTarget(...) end

---@return any ...
function class:GetControllerTarget(...) end

---@return any ...
function class:GetCursorInventoryObject(...) end

---@return any ...
function class:GetCursorInventorySlotAndContainer(...) end

---@return any ...
function class:GetGroundUseAction(given, book, ...) end

---@return any ...
function class:GetGroundUseSpecialAction(given, right, ...) end

---@return any ...
function class:GetHoverTextOverride(...) end

---@return any ...
function class:GetInspectButtonAction(target, ...) end

---@return any ...
function class:GetItemSelfAction(item, ...) end

---@return any ...
function class:GetItemUseAction(item, given, ...) end

---@return any ...
function class:GetLeftMouseAction(...) end

---@return any ...
function class:GetMapActions(point, maptarget, forced, ...) end

---@return any ...
function class:GetMapTarget(act, ...) end

---@return any ...
function class:GetPlacerPosition(...) end

---@return any ...
function class:GetPlatformRelativePosition(x, z, ...) end

---@return any ...
function class:GetRemoteDirectVector(...) end

---@return any ...
function class:GetRemoteDragPosition(...) end

---@return any ...
function class:GetRemoteInteraction(...) end

---@return any ...
function class:GetRemotePredictPosition(...) end

---@return any ...
function class:GetRemotePredictPositionExternal(...) end

---@return any ...
function class:GetRemotePredictStopXZ(...) end

---@return any ...
function class:GetResurrectButtonAction(...) end

---@return any ...
function class:GetRightMouseAction(...) end

---@return any ...
function class:GetSceneItemControllerAction(target, ...) end

---@return any ...
function class:HasAOETargeting(...) end

---@return any ...
function class:HasGroundUseSpecialAction(right, ...) end

---@return any ...
function class:IsAOETargeting(...) end

---@return any ...
function class:IsAnyOfControlsPressed(...) end

---@return any ...
function class:IsAxisAlignedPlacement(...) end

---@return any ...
function class:IsBusy(...) end

---@return any ...
function class:IsControlPressed(control, ...) end

---@return any ...
function class:IsControllerTargetLockEnabled(...) end

---@return any ...
function class:IsControllerTargetLocked(...) end

---@return any ...
function class:IsDoingOrWorking(...) end

---@return any ...
function class:IsEnabled(...) end

---@return any ...
function class:IsLocalOrRemoteHopping(...) end

---@return any ...
function class:IsMapControlsEnabled(...) end

---@return any ...
function class:IsOverrideAttack(...) end

---@return any ...
function class:IsTwinStickAiming(...) end

---@return any ...
function class:OnControl(control, down, ...) end

---@return any ...
function class:OnLeftClick(down, ...) end

---@return any ...
function class:OnLeftUp(...) end

---@return any ...
function class:OnLocomotorBufferedAction(act, ...) end

---@return any ...
function class:OnMapAction(code, point, maptarget, modname, ...) end

---@return any ...
function class:OnRemoteAOECharging(rotation, start, ...) end

---@return any ...
function class:OnRemoteActionButton(code, target, released, noforce, modname, ...) end

---@return any ...
function class:OnRemoteAttackButton(wanted, forceattack, noforce, byclick, released, ...) end

---@return any ...
function class:OnRemoteBufferedAction(...) end

---@return any ...
function class:OnRemoteCharacterCommandWheelButton(book, ...) end

---@return any ...
function class:OnRemoteControllerActionButton(...) end

---@return any ...
function class:OnRemoteControllerActionButtonDeploy(item, point, rotation, released, ...) end

---@return any ...
function class:OnRemoteControllerActionButtonPoint(code, point, released, noforce, modname, special, book, spell, ...) end

---@return any ...
function class:OnRemoteControllerAltActionButton(...) end

---@return any ...
function class:OnRemoteControllerAltActionButtonPoint(code, point, released, noforce, special, modname, ...) end

---@return any ...
function class:OnRemoteControllerAttackButton(target, released, noforce, ...) end

---@return any ...
function class:OnRemoteDirectWalking(x, z, ...) end

---@return any ...
function class:OnRemoteDoubleTapAction(code, point, noforce, modname, ...) end

---@return any ...
function class:OnRemoteDragWalking(x, z, ...) end

---@return any ...
function class:OnRemoteInspectButton(target, ...) end

---@return any ...
function class:OnRemoteInteractionTarget(code, ...) end

---@return any ...
function class:OnRemoteLeftClick(code, point, target, released, modifiers, noforce, modname, book, spell, ...) end

---@return any ...
function class:OnRemotePredictOverrideLocomote(dir, ...) end

---@return any ...
function class:OnRemotePredictWalking(x, z, direct, isstart, platform, timemoving, isstop, ...) end

---@return any ...
function class:OnRemoteResurrectButton(...) end

---@return any ...
function class:OnRemoteRightClick(code, point, target, rotation, released, modifiers, noforce, modname, ...) end

---@return any ...
function class:OnRemoteStartHop(x, z, platform, ...) end

---@return any ...
function class:OnRemoteStopAllControls(...) end

---@return any ...
function class:OnRemoteStopControl(control, ...) end

---@return any ...
function class:OnRemoteStopHopping(...) end

---@return any ...
function class:OnRemoteStopWalking(...) end

---@return any ...
function class:OnRemoteToggleMovementPrediction(predicting, ...) end

---@return any ...
function class:OnRemoveEntity(...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:OnRightClick(down, ...) end

---@return any ...
function class:OnUpdate(dt, ...) end

---@return any ...
function class:OnWallUpdate(...) end

---@return any ...
function class:PullUpMap(maptarget, forced, ...) end

---@return any ...
function class:RefreshReticule(item, ...) end

---@return any ...
function class:RemapMapAction(act, point, ...) end

---@return any ...
function class:RemoteAOEChargingDir(rotation, ...) end

---@return any ...
function class:RemoteActionButton(act, released, ...) end

---@return any ...
function class:RemoteAttackButton(target, forceattack, byclick, released, ...) end

---@return any ...
function class:RemoteBufferedAction(act, ...) end

---@return any ...
function class:RemoteCastSpellBookFromInv(book, spell, action, ...) end

---@return any ...
function class:RemoteCharacterCommandWheelButton(act, ...) end

---@return any ...
function class:RemoteControllerUseItemOnItemFromInvTile(act, item, activeitem, ...) end

---@return any ...
function class:RemoteControllerUseItemOnSceneFromInvTile(act, item, ...) end

---@return any ...
function class:RemoteControllerUseItemOnSelfFromInvTile(act, item, ...) end

---@return any ...
function class:RemoteDirectWalking(x, z, ...) end

---@return any ...
function class:RemoteDragWalking(x, z, ...) end

---@return any ...
function class:RemoteDropItemFromInvTile(item, single, ...) end

---@return any ...
function class:RemoteInspectButton(act, ...) end

---@return any ...
function class:RemoteInspectItemFromInvTile(item, ...) end

---@return any ...
function class:RemoteInteractionTarget(code, target, point, ...) end

---@return any ...
function class:RemoteMakeRecipeAtPoint(recipe, point, rotation, skinname, ...) end

---@return any ...
function class:RemoteMakeRecipeFromMenu(recipe, skinname, ...) end

---@return any ...
function class:RemotePausePrediction(ticks, ...) end

---@return any ...
function class:RemotePredictOverrideLocomote(rotation, orown, ...) end

---@return any ...
function class:RemotePredictWalking(x, z, isstart, timemoving, wasdirect, stopped, ...) end

---@return any ...
function class:RemoteResurrectButton(...) end

---@return any ...
function class:RemoteStopAllControls(...) end

---@return any ...
function class:RemoteStopControl(control, ...) end

---@return any ...
function class:RemoteStopWalking(...) end

---@return any ...
function class:RemoteUseItemFromInvTile(act, item, ...) end

---@return any ...
function class:RepeatHeldAction(...) end

---@return any ...
function class:ResetRemoteController(...) end

---@return any ...
function class:RotLeft(speed, ...) end

---@return any ...
function class:RotRight(speed, ...) end

---@return any ...
function class:SetCanUseMap(allowed, ...) end

---@return any ...
function class:SetIsOverrideAttack(overrides, ...) end

---@return any ...
function class:ShouldPlayerHUDControlBeIgnored(control, ...) end

---@return any ...
function class:StartAOETargetingUsing(item, ...) end

---@return any ...
function class:StartBuildPlacementMode(recipe, skin, ...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:ToggleController(attached, ...) end

---@return any ...
function class:TryAOECharging(ordered, bygamepad, ...) end

---@return any ...
function class:TryAOETargeting(...) end

---@return any ...
function class:UpdateActionsToMapActions(...) end

---@return any ...
function class:UpdateControllerTargets(dt, ...) end

---@return any ...
function class:UsingMouse(...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---Changes how fast the contents of a container spoil.
---@class component.preserver
---@field [string] any
---@overload fun(...): component.preserver
local class = {}

---@return any ...
function class:GetPerishRateMultiplier(item, ...) end

---@return any ...
function class:GetTemperatureRateMultiplier(item, ...) end

---@return any ...
function class:SetPerishRateMultiplier(value, ...) end

---@return any ...
function class:SetTemperatureRateMultiplier(value, ...) end

end

do

---Flies level at an entity, homing or straight, and attacks it on arrival.
---@class component.projectile
---@field [string] any
---@overload fun(...): component.projectile
local class = {}

---@return any ...
function class:Catch(catcher, ...) end

---@return any ...
function class:DelayVisibility(seconds, ...) end

---@return any ...
function class:GetDebugString(...) end

---@return any ...
function class:Hit(target, ...) end

---@return any ...
function class:IsBounced(...) end

---@return any ...
function class:IsThrown(...) end

---@return any ...
function class:Miss(target, ...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:OnUpdate(...) end

---@return any ...
function class:RotateToTarget(point, ...) end

---@return any ...
function class:SetBounced(on, ...) end

---@return any ...
function class:SetCanCatch(value, ...) end

---@return any ...
function class:SetHitDist(value, ...) end

---@return any ...
function class:SetHoming(value, ...) end

---@return any ...
function class:SetLaunchAngle(value, ...) end

---@return any ...
function class:SetLaunchOffset(value, ...) end

---@return any ...
function class:SetOnCaughtFn(value, ...) end

---@return any ...
function class:SetOnHitFn(value, ...) end

---@return any ...
function class:SetOnMissFn(value, ...) end

---@return any ...
function class:SetOnPreHitFn(value, ...) end

---@return any ...
function class:SetOnThrownFn(value, ...) end

---@return any ...
function class:SetRange(value, ...) end

---@return any ...
function class:SetSpeed(speed, ...) end

---@return any ...
function class:SetStimuli(value, ...) end

---@return any ...
function class:Stop(...) end

---@return any ...
function class:Throw(owner, target, attacker, ...) end

end

do

---Would spread heat and fire. Here it does nothing.
---@class component.propagator
---@field [string] any
---@overload fun(...): component.propagator
local class = {}

---Does nothing in dstlab.
---@return any ...
function class:AddHeat(...) end

---Does nothing in dstlab.
---@return any ...
function class:Flash(...) end

---Does nothing in dstlab.
---@return any ...
function class:SetOnFlashPoint(...) end

---Does nothing in dstlab.
---@return any ...
function class:StartSpreading(...) end

---Does nothing in dstlab.
---@return any ...
function class:StopSpreading(...) end

end

do

---A cooldown: a charge that refills over time.
---@class component.rechargeable
---@field [string] any
---@overload fun(...): component.rechargeable
local class = {}

---@return any ...
function class:Discharge(chargetime, ...) end

---@return any ...
function class:GetCharge(...) end

---@return any ...
function class:GetChargeTime(...) end

---@return any ...
function class:GetDebugString(...) end

---@return any ...
function class:GetPercent(...) end

---@return any ...
function class:GetRechargeTime(...) end

---@return any ...
function class:GetTimeToCharge(...) end

---@return any ...
function class:IsCharged(...) end

---@return any ...
function class:OnLoad(arg2, ...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:OnSave(...) end

---@return any ...
function class:OnUpdate(dt, ...) end

---@return any ...
function class:RemoveChargeTimeMod(source, key, ...) end

---@return any ...
function class:SetCharge(charge, overtime, ...) end

---@return any ...
function class:SetChargeTime(seconds, ...) end

---@return any ...
function class:SetChargeTimeMod(source, key, fraction, ...) end

---@return any ...
function class:SetMaxCharge(total, ...) end

---@return any ...
function class:SetOnChargedFn(value, ...) end

---@return any ...
function class:SetOnDischargedFn(value, ...) end

---@return any ...
function class:SetPercent(fraction, ...) end

end

do

---Has its health, work, freshness or uses restored by one material.
---@class component.repairable
---@field [string] any
---@overload fun(...): component.repairable
local class = {}

---@return any ...
function class:NeedsRepairs(...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:Repair(doer, item, ...) end

---@return any ...
function class:SetFiniteUsesRepairable(value, ...) end

---@return any ...
function class:SetHealthRepairable(value, ...) end

---@return any ...
function class:SetWorkRepairable(value, ...) end

end

do

---A material that mends what is `repairable` with it.
---@class component.repairer
---@field [string] any
---@overload fun(...): component.repairer
local class = {}

---@return any ...
function class:OnRemoveFromEntity(...) end

end

do

---A worn item that stops a whole blow, by the tags of the attacker and the weapon.
---@class component.resistance
---@field [string] any
---@overload fun(...): component.resistance
local class = {}

---@return any ...
function class:AddResistance(tag, ...) end

---@return any ...
function class:HasResistance(attacker, weapon, ...) end

---@return any ...
function class:HasResistanceToTag(tag, ...) end

---@return any ...
function class:RemoveResistance(tag, ...) end

---@return any ...
function class:ResistDamage(damage, attacker, ...) end

---@return any ...
function class:SetOnResistDamageFn(value, ...) end

---@return any ...
function class:SetShouldResistFn(value, ...) end

---@return any ...
function class:ShouldResistDamage(...) end

end

do

---A marker on the ground that follows the mouse, a target function or the right stick, coloured by validity.
---@class component.reticule
---@field [string] any
---@overload fun(...): component.reticule
local class = {}

---@return any ...
function class:Blip(...) end

---@return any ...
function class:ClearTwinStickOverrides(...) end

---@return any ...
function class:CreateReticule(...) end

---@return any ...
function class:DestroyReticule(...) end

---@return any ...
function class:IsTwinStickAiming(...) end

---@return any ...
function class:OnCameraUpdate(dt, ...) end

---@return any ...
function class:OnRemoveEntity(...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:OnUpdate(dt, ...) end

---@return any ...
function class:PingReticuleAt(where, ...) end

---@return any ...
function class:ShouldHide(...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:UpdateColour(...) end

---@return any ...
function class:UpdatePosition(dt, ...) end

---@return any ...
function class:UpdateTwinStickMode1(...) end

---@return any ...
function class:UpdateTwinStickMode2(...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---`SetChargeScale(inst, n)` and `UpdatePing(inst, …)` of the long reticules. The game has no such component.
---@class component.reticulelong
---@field [string] any
---@overload fun(...): component.reticulelong
local class = {}

---@return any ...
function class:SetChargeScale(scale, ...) end

---@return any ...
function class:UpdatePing(...) end

end

do

---Something that can be mounted while `canride` is true. There are no saddles, and no obedience.
---@class component.rideable
---@field [string] any
---@overload fun(...): component.rideable
local class = {}

---@return any ...
function class:GetRider(...) end

---@return any ...
function class:IsBeingRidden(...) end

---@return any ...
function class:SetCustomRiderTest(value, ...) end

---@return any ...
function class:SetRider(newrider, ...) end

---@return any ...
function class:TestRider(rider, ...) end

end

do

---Lets a player ride: the mount leaves the scene, and lends its running speed.
---@class component.rider
---@field [string] any
---@overload fun(...): component.rider
local class = {}

---@return any ...
function class:ActualDismount(...) end

---@return any ...
function class:Dismount(...) end

---@return any ...
function class:GetMount(...) end

---@return any ...
function class:GetSaddle(...) end

---@return any ...
function class:IsRiding(...) end

---@return any ...
function class:Mount(mount, instant, ...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---Sanity that mods set and spend, with penalties and going insane. Night, auras and clothes do not move it, and there is no lunacy.
---@class component.sanity
---@field [string] any
---@overload fun(...): component.sanity
local class = {}

---Does nothing in dstlab.
---@return any ...
function class:AddSanityAuraImmunity(...) end

---@return any ...
function class:AddSanityPenalty(key, share, ...) end

---@return any ...
function class:DoDelta(amount, overtime, ...) end

---@return any ...
function class:GetMaxWithPenalty(...) end

---@return any ...
function class:GetPenaltyPercent(...) end

---@return any ...
function class:GetPercent(...) end

---@return any ...
function class:GetPercentWithPenalty(...) end

---@return any ...
function class:GetRealPercent(...) end

---@return any ...
function class:IsCrazy(...) end

---@return any ...
function class:IsEnlightened(...) end

---@return any ...
function class:IsInsane(...) end

---@return any ...
function class:IsInsanityMode(...) end

---@return any ...
function class:IsLunacyMode(...) end

---@return any ...
function class:IsSane(...) end

---@return any ...
function class:OnLoad(data, ...) end

---@return any ...
function class:OnSave(...) end

---@return any ...
function class:RecalculatePenalty(...) end

---Does nothing in dstlab.
---@return any ...
function class:RemoveSanityAuraImmunity(...) end

---@return any ...
function class:RemoveSanityPenalty(key, ...) end

---@return any ...
function class:SetCurrent(amount, ...) end

---Does nothing in dstlab.
---@return any ...
function class:SetFullAuraImmunity(...) end

---Does nothing in dstlab.
---@return any ...
function class:SetLightDrainImmune(...) end

---@return any ...
function class:SetMax(amount, ...) end

---Does nothing in dstlab.
---@return any ...
function class:SetNegativeAuraImmunity(...) end

---@return any ...
function class:SetPercent(fraction, overtime, ...) end

---Does nothing in dstlab.
---@return any ...
function class:SetPlayerGhostImmunity(...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---Keeps the strength of an aura. It does not reach the player's sanity.
---@class component.sanityaura
---@field [string] any
---@overload fun(...): component.sanityaura
local class = {}

end

do

---Keeps how much shadow magic an item has. There are no shadow minions to gain from it.
---@class component.shadowlevel
---@field [string] any
---@overload fun(...): component.shadowlevel
local class = {}

---@return any ...
function class:GetCurrentLevel(...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:SetDefaultLevel(value, ...) end

---@return any ...
function class:SetLevelFn(value, ...) end

end

do

---A wheel of spells to choose from, on an item or on a player.
---@class component.spellbook
---@field [string] any
---@overload fun(...): component.spellbook
local class = {}

---@return any ...
function class:CanBeUsedBy(user, ...) end

---@return any ...
function class:CastSpell(user, ...) end

---@return any ...
function class:GetSelectedSpell(...) end

---@return any ...
function class:GetSpellAction(...) end

---@return any ...
function class:GetSpellName(...) end

---@return any ...
function class:HasSpellFn(...) end

---@return any ...
function class:OpenSpellBook(user, ...) end

---@return any ...
function class:SelectSpell(id, ...) end

---@return any ...
function class:SetBgData(value, ...) end

---@return any ...
function class:SetCanUseFn(value, ...) end

---@return any ...
function class:SetFocusRadius(value, ...) end

---@return any ...
function class:SetItems(value, ...) end

---@return any ...
function class:SetOnCloseFn(value, ...) end

---@return any ...
function class:SetOnOpenFn(value, ...) end

---@return any ...
function class:SetRadius(value, ...) end

---@return any ...
function class:SetRequiredTag(value, ...) end

---@return any ...
function class:SetShouldOpenFn(value, ...) end

---@return any ...
function class:SetSpellAction(value, ...) end

---@return any ...
function class:SetSpellFn(value, ...) end

---@return any ...
function class:SetSpellName(value, ...) end

---@return any ...
function class:ShouldOpen(user, ...) end

end

do

---A staff's spell, cast with a right click on a point or a target, or from the inventory.
---@class component.spellcaster
---@field [string] any
---@overload fun(...): component.spellcaster
local class = {}

---@return any ...
function class:CanCast(doer, target, point, ...) end

---@return any ...
function class:CastSpell(...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:SetCanCastFn(value, ...) end

---@return any ...
function class:SetOnSpellCastFn(value, ...) end

---@return any ...
function class:SetSpellFn(value, ...) end

---@return any ...
function class:SetSpellType(value, ...) end

end

do

---An item of which several share one slot.
---@class component.stackable
---@field [string] any
---@overload fun(...): component.stackable
local class = {}

---@return any ...
function class:Get(count, ...) end

---@return any ...
function class:IsFull(...) end

---@return any ...
function class:IsStack(...) end

---@return any ...
function class:OnLoad(data, ...) end

---@return any ...
function class:OnSave(...) end

---@return any ...
function class:Put(item, from, ...) end

---@return any ...
function class:RoomLeft(...) end

---@return any ...
function class:SetOnDeStack(value, ...) end

---@return any ...
function class:SetStackSize(size, ...) end

---@return any ...
function class:StackSize(...) end

end

do

---The place from which one sailor steers the boat under it.
---@class component.steeringwheel
---@field [string] any
---@overload fun(...): component.steeringwheel
local class = {}

---@return any ...
function class:OnRemoveEntity(...) end

---@return any ...
function class:SetOnStartSteeringFn(value, ...) end

---@return any ...
function class:SetOnStopSteeringFn(value, ...) end

---@return any ...
function class:StartSteering(sailor, ...) end

---@return any ...
function class:StopSteering(...) end

end

do

---A player's hold on a steering wheel.
---@class component.steeringwheeluser
---@field [string] any
---@overload fun(...): component.steeringwheeluser
local class = {}

---@return any ...
function class:GetBoat(...) end

---@return any ...
function class:OnRemoveEntity(...) end

---@return any ...
function class:OnUpdate(...) end

---@return any ...
function class:SetSteeringWheel(wheel, ...) end

---@return any ...
function class:Steer(x, z, ...) end

---@return any ...
function class:SteerInDir(x, z, ...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---Says lines, from the next tick on. Nothing is shown: `ontalkfn` gets each line, and clients say it too.
---@class component.talker
---@field [string] any
---@overload fun(...): component.talker
local class = {}

---@return any ...
function class:IgnoreAll(source, ...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:Say(script, duration, noanim, force, nobroadcast, ...) end

---@return any ...
function class:ShutUp(...) end

---@return any ...
function class:StopIgnoringAll(source, ...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---A temperature that mods set and read. Weather, fire and clothes neither move it nor insulate, and it does no harm.
---@class component.temperature
---@field [string] any
---@overload fun(...): component.temperature
local class = {}

---@return any ...
function class:DoDelta(degrees, ...) end

---@return any ...
function class:GetCurrent(...) end

---@return any ...
function class:GetMax(...) end

---Does nothing in dstlab.
---@return any ...
function class:IgnoreTags(...) end

---@return any ...
function class:IsFreezing(...) end

---@return any ...
function class:IsOverheating(...) end

---Does nothing in dstlab.
---@return any ...
function class:RemoveModifier(...) end

---Does nothing in dstlab.
---@return any ...
function class:SetFreezingHurtRate(...) end

---Does nothing in dstlab.
---@return any ...
function class:SetModifier(...) end

---Does nothing in dstlab.
---@return any ...
function class:SetOverheatHurtRate(...) end

---Does nothing in dstlab.
---@return any ...
function class:SetTemp(...) end

---@return any ...
function class:SetTemperature(degrees, ...) end

---Does nothing in dstlab.
---@return any ...
function class:SetTemperatureInBelly(...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---Named countdowns that can be paused and saved. Each pushes `timerdone` when it ends.
---@class component.timer
---@field [string] any
---@overload fun(...): component.timer
local class = {}

---@return any ...
function class:GetDebugString(...) end

---@return any ...
function class:GetTimeElapsed(name, ...) end

---@return any ...
function class:GetTimeLeft(name, ...) end

---@return any ...
function class:IsPaused(name, ...) end

---@return any ...
function class:LongUpdate(dt, ...) end

---@return any ...
function class:OnLoad(data, ...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:OnSave(...) end

---@return any ...
function class:PauseTimer(name, ...) end

---@return any ...
function class:ResumeTimer(name, ...) end

---@return any ...
function class:SetTimeLeft(name, time, ...) end

---@return any ...
function class:StartTimer(name, time, paused, initialtime, ...) end

---@return any ...
function class:StopTimer(name, ...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:TimerExists(name, ...) end

---@return any ...
function class:TransferComponent(heir, ...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---An item that chops, mines, hammers or digs.
---@class component.tool
---@field [string] any
---@overload fun(...): component.tool
local class = {}

---@return any ...
function class:CanDoAction(action, ...) end

---@return any ...
function class:CanDoToughWork(...) end

---@return any ...
function class:EnableToughWork(on, ...) end

---@return any ...
function class:GetEffectiveness(action, ...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:SetAction(action, effectiveness, ...) end

end

do

---Marks an item as something that can be traded.
---@class component.tradable
---@field [string] any
---@overload fun(...): component.tradable
local class = {}

end

do

---Takes items that it is given, as a weapon that is repaired or upgraded does.
---@class component.trader
---@field [string] any
---@overload fun(...): component.trader
local class = {}

---@return any ...
function class:AbleToAccept(item, giver, count, ...) end

---@return any ...
function class:AcceptGift(giver, item, count, ...) end

---@return any ...
function class:Disable(...) end

---@return any ...
function class:Enable(...) end

---@return any ...
function class:IsAcceptingStacks(...) end

---@return any ...
function class:IsTryingToTradeWithMe(other, ...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:SetAbleToAcceptTest(value, ...) end

---@return any ...
function class:SetAcceptStacks(...) end

---@return any ...
function class:SetAcceptTest(value, ...) end

---@return any ...
function class:SetOnAccept(value, ...) end

---@return any ...
function class:SetOnRefuse(value, ...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:WantsToAccept(item, giver, count, ...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---Calls functions on every update, wall update, post-update or long update, for an entity with no component to do so.
---@class component.updatelooper
---@field [string] any
---@overload fun(...): component.updatelooper
local class = {}

---@return any ...
function class:AddLongUpdateFn(fn, ...) end

---@return any ...
function class:AddOnUpdateFn(fn, ...) end

---@return any ...
function class:AddOnWallUpdateFn(fn, ...) end

---@return any ...
function class:AddPostUpdateFn(fn, ...) end

---@return any ...
function class:LongUpdate(dt, ...) end

---@return any ...
function class:OnRemoveEntity(...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:OnUpdate(dt, ...) end

---@return any ...
function class:OnWallUpdate(dt, ...) end

---@return any ...
function class:RemoveLongUpdateFn(fn, ...) end

---@return any ...
function class:RemoveOnUpdateFn(fn, ...) end

---@return any ...
function class:RemoveOnWallUpdateFn(fn, ...) end

---@return any ...
function class:RemovePostUpdateFn(fn, ...) end

end

do

---An equipped item that is used by a click on its slot.
---@class component.useableitem
---@field [string] any
---@overload fun(...): component.useableitem
local class = {}

---@return any ...
function class:CanInteract(...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:SetOnStopUseFn(value, ...) end

---@return any ...
function class:SetOnUseFn(value, ...) end

---@return any ...
function class:StartUsingItem(...) end

---@return any ...
function class:StopUsingItem(...) end

end

do

---A round deck that can be stood on over water. It carries those aboard when it is moved.
---@class component.walkableplatform
---@field [string] any
---@overload fun(...): component.walkableplatform
local class = {}

---@return any ...
function class:GetEmbarkPosition(fromx, fromz, ...) end

---@return any ...
function class:GetEntitiesOnPlatform(...) end

---@return any ...
function class:OnRemoveEntity(...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:OnUpdate(...) end

end

do

---Keeps how much rain an item stops. It never rains.
---@class component.waterproofer
---@field [string] any
---@overload fun(...): component.waterproofer
local class = {}

---@return any ...
function class:GetEffectiveness(...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:SetEffectiveness(value, ...) end

end

do

---An item's damage and range, and the projectile that it fires.
---@class component.weapon
---@field [string] any
---@overload fun(...): component.weapon
local class = {}

---@return any ...
function class:CanRangedAttack(...) end

---@return any ...
function class:GetDamage(attacker, target, ...) end

---@return any ...
function class:LaunchProjectile(attacker, target, ...) end

---@return any ...
function class:OnAttack(attacker, target, projectile, ...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:SetAttackCallback(value, ...) end

---@return any ...
function class:SetDamage(value, ...) end

---@return any ...
function class:SetElectric(multiplier, wetmultiplier, ...) end

---@return any ...
function class:SetOnAttack(value, ...) end

---@return any ...
function class:SetOnProjectileLaunch(value, ...) end

---@return any ...
function class:SetOnProjectileLaunched(value, ...) end

---@return any ...
function class:SetOverrideStimuliFn(value, ...) end

---@return any ...
function class:SetProjectile(value, ...) end

---@return any ...
function class:SetProjectileOffset(value, ...) end

---@return any ...
function class:SetRange(attack, hit, ...) end

end

do

---Something that a tool wears down, such as a tree or a rock.
---@class component.workable
---@field [string] any
---@overload fun(...): component.workable
local class = {}

---@return any ...
function class:CanBeWorked(...) end

---@return any ...
function class:Destroy(destroyer, ...) end

---@return any ...
function class:GetWorkAction(...) end

---@return any ...
function class:GetWorkLeft(...) end

---@return any ...
function class:OnLoad(data, ...) end

---@return any ...
function class:OnRemoveFromEntity(...) end

---@return any ...
function class:OnSave(...) end

---@return any ...
function class:SetMaxWork(amount, ...) end

---@return any ...
function class:SetOnFinishCallback(value, ...) end

---@return any ...
function class:SetOnLoadFn(value, ...) end

---@return any ...
function class:SetOnWorkCallback(value, ...) end

---@return any ...
function class:SetRequiresToughWork(value, ...) end

---@return any ...
function class:SetWorkAction(value, ...) end

---@return any ...
function class:SetWorkLeft(amount, ...) end

---@return any ...
function class:SetWorkMultiplierFn(value, ...) end

---@return any ...
function class:SetWorkable(value, ...) end

---@return any ...
function class:WorkedBy(worker, amount, ...) end

---@return any ...
function class:WorkedBy_Internal(worker, amount, ...) end

end

do

---Multiplies the work of each swing, by action.
---@class component.workmultiplier
---@field [string] any
---@overload fun(...): component.workmultiplier
local class = {}

---@return any ...
function class:AddMultiplier(action, factor, source, key, ...) end

---@return any ...
function class:GetMultiplier(action, ...) end

---@return any ...
function class:RemoveMultiplier(action, source, key, ...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---Keeps `TheWorld.state`. No clock runs: it changes on `phasechanged`, `seasontick`, `cycleschanged`, `temperaturetick` and `precipitationchanged`.
---@class component.worldstate
---@field [string] any
---@overload fun(...): component.worldstate
local class = {}

---@return any ...
function class:AddWatcher(name, inst, fn, target, ...) end

---@return any ...
function class:RemoveWatcher(name, inst, fn, target, ...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---What a client knows of its player's crafting.
---@class replica.builder
---@field [string] any
---@overload fun(...): replica.builder
local class = {}

---@return any ...
function class:AttachClassified(classified, ...) end

---@return any ...
function class:BufferBuild(name, ...) end

---@return any ...
function class:CanBuild(name, ...) end

---@return any ...
function class:CanBuildAtPoint(point, recipe, rotation, ...) end

---@return any ...
function class:CanLearn(name, ...) end

---@return any ...
function class:DetachClassified(...) end

---@return any ...
function class:HasIngredients(named, ...) end

---@return any ...
function class:IngredientMod(...) end

---@return any ...
function class:IsBuildBuffered(name, ...) end

---@return any ...
function class:IsBusy(...) end

---@return any ...
function class:IsFreeBuildMode(...) end

---@return any ...
function class:KnowsRecipe(named, ...) end

---@return any ...
function class:MakeRecipeAtPoint(recipe, point, rotation, skin, ...) end

---@return any ...
function class:MakeRecipeFromMenu(recipe, skin, ...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---Who may fight whom, and a client's estimate of its player's range and cooldown.
---@class replica.combat
---@field [string] any
---@overload fun(...): replica.combat
local class = {}

---@return any ...
function class:AttachClassified(classified, ...) end

---@return any ...
function class:CanAttack(target, ...) end

---@return any ...
function class:CanBeAlly(other, ...) end

---@return any ...
function class:CanBeAttacked(attacker, ...) end

---@return any ...
function class:CanHitTarget(target, ...) end

---@return any ...
function class:CanTarget(target, ...) end

---@return any ...
function class:CancelAttack(...) end

---@return any ...
function class:DetachClassified(...) end

---@return any ...
function class:GetAttackRangeWithWeapon(...) end

---@return any ...
function class:GetTarget(...) end

---@return any ...
function class:GetWeapon(...) end

---@return any ...
function class:GetWeaponAttackRange(...) end

---@return any ...
function class:InCooldown(...) end

---@return any ...
function class:IsAlly(other, ...) end

---@return any ...
function class:IsRecentTarget(target, ...) end

---@return any ...
function class:IsValidTarget(target, ...) end

---@return any ...
function class:LocomotorCanAttack(arrived, target, ...) end

---@return any ...
function class:MinAttackPeriod(...) end

---@return any ...
function class:SetAttackRange(range, ...) end

---@return any ...
function class:SetCanAttack(can, ...) end

---@return any ...
function class:SetIsPanic(panicking, ...) end

---@return any ...
function class:SetLastTarget(target, ...) end

---@return any ...
function class:SetMinAttackPeriod(seconds, ...) end

---@return any ...
function class:SetTarget(target, ...) end

---@return any ...
function class:StartAttack(...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:TargetHasFriendlyLeader(target, ...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---A container as a client knows it. It sees the contents only while its player has the container open.
---@class replica.container
---@field [string] any
---@overload fun(...): replica.container
local class = {}

---@return any ...
function class:AcceptsStacks(...) end

---@return any ...
function class:AddAllOfActiveItemToSlot(slot, ...) end

---@return any ...
function class:AddOneOfActiveItemToSlot(slot, ...) end

---@return any ...
function class:AddOpener(...) end

---@return any ...
function class:AttachClassified(classified, ...) end

---@return any ...
function class:CanBeOpened(...) end

---@return any ...
function class:CanTakeItemInSlot(item, slot, ...) end

---@return any ...
function class:Close(...) end

---@return any ...
function class:DetachClassified(...) end

---@return any ...
function class:EnableReadOnlyContainer(readonly, ...) end

---@return any ...
function class:FindItem(test, ...) end

---@return any ...
function class:GetItemInSlot(slot, ...) end

---@return any ...
function class:GetItems(...) end

---@return any ...
function class:GetNumSlots(...) end

---@return any ...
function class:GetWidget(...) end

---@return any ...
function class:Has(prefab, amount, crafting, ...) end

---@return any ...
function class:HasItemWithTag(tag, amount, ...) end

---@return any ...
function class:IsBusy(...) end

---@return any ...
function class:IsEmpty(...) end

---@return any ...
function class:IsFull(...) end

---@return any ...
function class:IsHolding(item, incontainers, ...) end

---@return any ...
function class:IsOpenedBy(who, ...) end

---@return any ...
function class:IsReadOnlyContainer(...) end

---@return any ...
function class:IsSideWidget(...) end

---@return any ...
function class:MoveItemFromAllOfSlot(slot, destination, ...) end

---@return any ...
function class:MoveItemFromCountOfSlot(slot, destination, count, ...) end

---@return any ...
function class:MoveItemFromHalfOfSlot(slot, destination, ...) end

---@return any ...
function class:Open(doer, ...) end

---@return any ...
function class:PutAllOfActiveItemInSlot(slot, ...) end

---@return any ...
function class:PutOneOfActiveItemInSlot(slot, ...) end

---@return any ...
function class:RemoveOpener(...) end

---@return any ...
function class:SetCanBeOpened(can, ...) end

---@return any ...
function class:SetNumSlots(count, ...) end

---@return any ...
function class:SwapActiveItemWithSlot(slot, ...) end

---@return any ...
function class:TakeActiveItemFromAllOfSlot(slot, ...) end

---@return any ...
function class:TakeActiveItemFromCountOfSlot(slot, count, ...) end

---@return any ...
function class:TakeActiveItemFromHalfOfSlot(slot, ...) end

---@return any ...
function class:WidgetSetup(prefab, params, ...) end

end

do

---An item's equipment slot, and whether the local player wears it.
---@class replica.equippable
---@field [string] any
---@overload fun(...): replica.equippable
local class = {}

---@return any ...
function class:EquipSlot(...) end

---@return any ...
function class:IsEquipped(...) end

---@return any ...
function class:IsRestricted(wearer, ...) end

---@return any ...
function class:SetEquipSlot(slot, ...) end

---@return any ...
function class:SetPreventUnequipping(prevent, ...) end

---@return any ...
function class:ShouldPreventUnequipping(...) end

end

do

---Whom an entity follows.
---@class replica.follower
---@field [string] any
---@overload fun(...): replica.follower
local class = {}

---@return any ...
function class:GetLeader(...) end

---@return any ...
function class:SetLeader(leader, ...) end

end

do

---Whether an entity is dead, for everyone; a player's numbers, for that player.
---@class replica.health
---@field [string] any
---@overload fun(...): replica.health
local class = {}

---@return any ...
function class:AttachClassified(classified, ...) end

---@return any ...
function class:CanHeal(...) end

---@return any ...
function class:CanMurder(...) end

---@return any ...
function class:DetachClassified(...) end

---@return any ...
function class:GetCurrent(...) end

---@return any ...
function class:GetPenaltyPercent(...) end

---@return any ...
function class:GetPercent(...) end

---@return any ...
function class:IsDead(...) end

---@return any ...
function class:IsHurt(...) end

---@return any ...
function class:IsTakingFireDamage(...) end

---@return any ...
function class:IsTakingFireDamageFull(...) end

---@return any ...
function class:IsTakingFireDamageLow(...) end

---@return any ...
function class:Max(...) end

---@return any ...
function class:MaxWithPenalty(...) end

---@return any ...
function class:SetCanHeal(can, ...) end

---@return any ...
function class:SetCanMurder(can, ...) end

---@return any ...
function class:SetCurrent(health, ...) end

---@return any ...
function class:SetIsDead(dead, ...) end

---@return any ...
function class:SetIsTakingFireDamage(burning, ...) end

---@return any ...
function class:SetIsTakingFireDamageLow(mild, ...) end

---@return any ...
function class:SetMax(health, ...) end

---@return any ...
function class:SetPenalty(fraction, ...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---A player's hunger. A client knows only that of its own player, rounded up.
---@class replica.hunger
---@field [string] any
---@overload fun(...): replica.hunger
local class = {}

---@return any ...
function class:AttachClassified(classified, ...) end

---@return any ...
function class:DetachClassified(...) end

---@return any ...
function class:GetCurrent(...) end

---@return any ...
function class:GetPercent(...) end

---@return any ...
function class:IsStarving(...) end

---@return any ...
function class:Max(...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---A player's inventory as their own client knows it.
---@class replica.inventory
---@field [string] any
---@overload fun(...): replica.inventory
local class = {}

---@return any ...
function class:AcceptsStacks(...) end

---@return any ...
function class:AddAllOfActiveItemToSlot(slot, ...) end

---@return any ...
function class:AddOneOfActiveItemToSlot(slot, ...) end

---@return any ...
function class:AttachClassified(classified, ...) end

---@return any ...
function class:CanTakeItemInSlot(item, slot, ...) end

---@return any ...
function class:CastSpellBookFromInv(...) end

---@return any ...
function class:ControllerUseItemOnItemFromInvTile(...) end

---@return any ...
function class:ControllerUseItemOnSceneFromInvTile(...) end

---@return any ...
function class:ControllerUseItemOnSelfFromInvTile(...) end

---@return any ...
function class:DetachClassified(...) end

---@return any ...
function class:DropItemFromInvTile(...) end

---@return any ...
function class:EquipActionItem(...) end

---@return any ...
function class:EquipActiveItem(...) end

---@return any ...
function class:EquipHasTag(tag, ...) end

---@return any ...
function class:FindItem(test, ...) end

---@return any ...
function class:GetActiveItem(...) end

---@return any ...
function class:GetEquippedItem(slot, ...) end

---@return any ...
function class:GetEquips(...) end

---@return any ...
function class:GetItemInSlot(slot, ...) end

---@return any ...
function class:GetItems(...) end

---@return any ...
function class:GetNumSlots(...) end

---@return any ...
function class:GetOpenContainers(...) end

---@return any ...
function class:GetOverflowContainer(...) end

---@return any ...
function class:Has(prefab, amount, crafting, ...) end

---@return any ...
function class:HasItemWithTag(tag, amount, ...) end

---@return any ...
function class:InspectItemFromInvTile(...) end

---@return any ...
function class:IsFloaterHeld(...) end

---@return any ...
function class:IsFull(...) end

---@return any ...
function class:IsHeavyLifting(...) end

---@return any ...
function class:IsHolding(item, incontainers, ...) end

---@return any ...
function class:IsOpenedBy(who, ...) end

---@return any ...
function class:IsVisible(...) end

---@return any ...
function class:MoveItemFromAllOfSlot(slot, destination, ...) end

---@return any ...
function class:MoveItemFromCountOfSlot(slot, destination, count, ...) end

---@return any ...
function class:MoveItemFromHalfOfSlot(slot, destination, ...) end

---@return any ...
function class:OnClose(...) end

---@return any ...
function class:OnHide(...) end

---@return any ...
function class:OnOpen(...) end

---@return any ...
function class:OnShow(...) end

---@return any ...
function class:PutAllOfActiveItemInSlot(slot, ...) end

---@return any ...
function class:PutOneOfActiveItemInSlot(slot, ...) end

---@return any ...
function class:ReturnActiveItem(...) end

---@return any ...
function class:SetHeavyLifting(lifting, ...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:SwapActiveItemWithSlot(slot, ...) end

---@return any ...
function class:SwapEquipWithActiveItem(...) end

---@return any ...
function class:TakeActiveItemFromAllOfSlot(slot, ...) end

---@return any ...
function class:TakeActiveItemFromCountOfSlot(slot, count, ...) end

---@return any ...
function class:TakeActiveItemFromEquipSlot(...) end

---@return any ...
function class:TakeActiveItemFromHalfOfSlot(slot, ...) end

---@return any ...
function class:UseItemFromInvTile(...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---An item as a client knows it. Most details reach only the client that holds it.
---@class replica.inventoryitem
---@field [string] any
---@overload fun(...): replica.inventoryitem
local class = {}

---@return any ...
function class:AttachClassified(classified, ...) end

---@return any ...
function class:AttackRange(...) end

---@return any ...
function class:CanBePickedUp(...) end

---@return any ...
function class:CanDeploy(point, mouseover, deployer, rotation, ...) end

---@return any ...
function class:CanGoInContainer(...) end

---@return any ...
function class:CanOnlyGoInPocket(...) end

---@return any ...
function class:DeploySpacingRadius(...) end

---@return any ...
function class:DetachClassified(...) end

---@return any ...
function class:GetDeployMode(...) end

---@return any ...
function class:GetDeployPlacerName(...) end

---@return any ...
function class:GetEquipRestrictedTag(...) end

---@return any ...
function class:GetImage(...) end

---@return any ...
function class:GetWalkSpeedMult(...) end

---@return any ...
function class:IsDeployable(deployer, ...) end

---@return any ...
function class:IsGrandOwner(who, ...) end

---@return any ...
function class:IsHeld(...) end

---@return any ...
function class:IsHeldBy(who, ...) end

---@return any ...
function class:IsWeapon(...) end

---@return any ...
function class:SetAtlas(path, ...) end

---@return any ...
function class:SetAttackRange(range, ...) end

---@return any ...
function class:SetCanBePickedUp(can, ...) end

---@return any ...
function class:SetCanGoInContainer(can, ...) end

---@return any ...
function class:SetCanOnlyGoInPocket(only, ...) end

---@return any ...
function class:SetChargeTime(seconds, ...) end

---@return any ...
function class:SetDeployMode(mode, ...) end

---@return any ...
function class:SetDeployRestrictedTag(tag, ...) end

---@return any ...
function class:SetDeploySpacing(spacing, ...) end

---@return any ...
function class:SetEquipRestrictedTag(tag, ...) end

---@return any ...
function class:SetImage(name, ...) end

---@return any ...
function class:SetOwner(owner, ...) end

---@return any ...
function class:SetUseGridPlacer(use, ...) end

---@return any ...
function class:SetWalkSpeedMult(multiplier, ...) end

end

do

---Carries an entity's own name to clients.
---@class replica.named
---@field [string] any
---@overload fun(...): replica.named
local class = {}

---@return any ...
function class:SetName(name, ...) end

end

do

---Whether a player rides, and on what. While they do, only `mount_valid` actions are offered.
---@class replica.rider
---@field [string] any
---@overload fun(...): replica.rider
local class = {}

---@return any ...
function class:AttachClassified(classified, ...) end

---@return any ...
function class:DetachClassified(...) end

---@return any ...
function class:GetMount(...) end

---@return any ...
function class:GetMountRunSpeed(...) end

---@return any ...
function class:GetSaddle(...) end

---@return any ...
function class:IsRiding(...) end

---@return any ...
function class:SetActionFilter(riding, ...) end

---@return any ...
function class:SetMount(mount, ...) end

---@return any ...
function class:SetRiding(riding, ...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---A player's sanity. A client knows only that of its own player, rounded up.
---@class replica.sanity
---@field [string] any
---@overload fun(...): replica.sanity
local class = {}

---@return any ...
function class:AttachClassified(classified, ...) end

---@return any ...
function class:DetachClassified(...) end

---@return any ...
function class:GetCurrent(...) end

---@return any ...
function class:GetPercent(...) end

---@return any ...
function class:IsCrazy(...) end

---@return any ...
function class:IsEnlightened(...) end

---@return any ...
function class:IsInsane(...) end

---@return any ...
function class:IsInsanityMode(...) end

---@return any ...
function class:IsLunacyMode(...) end

---@return any ...
function class:IsSane(...) end

---@return any ...
function class:Max(...) end

---@return any ...
function class:StopWatchingWorldState(name, fn, ...) end

---@return any ...
function class:WatchWorldState(name, fn, ...) end

end

do

---The size of a stack and its limit.
---@class replica.stackable
---@field [string] any
---@overload fun(...): replica.stackable
local class = {}

---@return any ...
function class:IsFull(...) end

---@return any ...
function class:IsStack(...) end

---@return any ...
function class:MaxSize(...) end

---@return any ...
function class:SetMaxSize(size, ...) end

---@return any ...
function class:SetStackSize(size, ...) end

---@return any ...
function class:StackSize(...) end

end

do

---The class of `TheCamera`: it follows its target, and eases towards the heading and distance that it is given.
---@class cameras.followcamera
---@field [string] any
---@overload fun(...): cameras.followcamera
local class = {}

---@return any ...
function class:AddListener(owner, fn, ...) end

---@return any ...
function class:Apply(...) end

---@return any ...
function class:CanControl(...) end

---@return any ...
function class:ContinuousZoomDelta(delta, ...) end

---@return any ...
function class:GetDistance(...) end

---@return any ...
function class:GetDownVec(...) end

---@return any ...
function class:GetGains(...) end

---@return any ...
function class:GetHeading(...) end

---@return any ...
function class:GetHeadingTarget(...) end

---@return any ...
function class:GetRightVec(...) end

---@return any ...
function class:IsControllable(...) end

---Does nothing in dstlab.
---@return any ...
function class:PopScreenHOffset(...) end

---Does nothing in dstlab.
---@return any ...
function class:PushScreenHOffset(...) end

---@return any ...
function class:RemoveListener(owner, fn, ...) end

---@return any ...
function class:SetContinuousHeadingTarget(heading, ...) end

---@return any ...
function class:SetControllable(value, ...) end

---@return any ...
function class:SetDefault(...) end

---@return any ...
function class:SetDistance(value, ...) end

---@return any ...
function class:SetGains(pangain, headinggain, distancegain, ...) end

---@return any ...
function class:SetHeadingTarget(heading, ...) end

---@return any ...
function class:SetMaxDistance(value, ...) end

---@return any ...
function class:SetMinDistance(value, ...) end

---@return any ...
function class:SetOffset(offset, ...) end

---@return any ...
function class:SetPaused(value, ...) end

---@return any ...
function class:SetTarget(value, ...) end

---Does nothing in dstlab.
---@return any ...
function class:Shake(...) end

---@return any ...
function class:Snap(...) end

---@return any ...
function class:Update(dt, ...) end

---@return any ...
function class:UpdateListeners(dt, ...) end

---@return any ...
function class:ZoomIn(step, ...) end

---@return any ...
function class:ZoomOut(step, ...) end

end

do

---Sums of special damage, which armour does not absorb: planar, and the types that mods define.
---@class components.spdamageutil
---@field [string] any
---@overload fun(...): components.spdamageutil
local class = {}

---@return any ...
function class.ApplyMult(damage, factor, ...) end

---@return any ...
function class.ApplySpDefense(inst, damage, ...) end

---@return any ...
function class.CalcTotalDamage(damage, ...) end

---@return any ...
function class.CollectSpDamage(inst, into, ...) end

---@return any ...
function class.DefineSpType(name, type, ...) end

---@return any ...
function class.GetSpDamageForType(inst, name, ...) end

---@return any ...
function class.GetSpDefenseForType(inst, name, ...) end

---@return any ...
function class.GetSpTakenBonusForType(inst, name, ...) end

---@return any ...
function class.GetSpTakenMultForType(inst, name, ...) end

---@return any ...
function class.MergeSpDamage(into, other, ...) end

end

do

---`params`, the layouts of containers by name. The game's own have their slots, but no tests of items and no buttons.
---@class containers
---@field [string] any
---@overload fun(...): containers
local class = {}

---@return any ...
function class.widgetsetup(container, prefab, given, ...) end

end

do

---Penner's easing functions, each `(time, start, change, duration)`.
---@class easing
---@field [string] any
---@overload fun(...): easing
local class = {}

---@return any ...
function class.inBack(...) end

---@return any ...
function class.inBounce(...) end

---@return any ...
function class.inCirc(...) end

---@return any ...
function class.inCubic(...) end

---@return any ...
function class.inElastic(...) end

---@return any ...
function class.inExpo(...) end

---@return any ...
function class.inOutBack(...) end

---@return any ...
function class.inOutBounce(...) end

---@return any ...
function class.inOutCirc(...) end

---@return any ...
function class.inOutCubic(...) end

---@return any ...
function class.inOutElastic(...) end

---@return any ...
function class.inOutExpo(...) end

---@return any ...
function class.inOutQuad(...) end

---@return any ...
function class.inOutQuart(...) end

---@return any ...
function class.inOutQuint(...) end

---@return any ...
function class.inOutSine(...) end

---@return any ...
function class.inQuad(...) end

---@return any ...
function class.inQuart(...) end

---@return any ...
function class.inQuint(...) end

---@return any ...
function class.inSine(...) end

---@return any ...
function class.linear(...) end

---@return any ...
function class.outBack(...) end

---@return any ...
function class.outBounce(...) end

---@return any ...
function class.outCirc(...) end

---@return any ...
function class.outCubic(...) end

---@return any ...
function class.outElastic(...) end

---@return any ...
function class.outExpo(...) end

---@return any ...
function class.outInBack(...) end

---@return any ...
function class.outInBounce(...) end

---@return any ...
function class.outInCirc(...) end

---@return any ...
function class.outInCubic(...) end

---@return any ...
function class.outInElastic(...) end

---@return any ...
function class.outInExpo(...) end

---@return any ...
function class.outInQuad(...) end

---@return any ...
function class.outInQuart(...) end

---@return any ...
function class.outInQuint(...) end

---@return any ...
function class.outInSine(...) end

---@return any ...
function class.outQuad(...) end

---@return any ...
function class.outQuart(...) end

---@return any ...
function class.outQuint(...) end

---@return any ...
function class.outSine(...) end

end

do

---`encode` and `decode`. It is also the global `json`.
---@class json
local class = {}

---@return any ...
function class.decode(...) end

---@return any ...
function class.encode(...) end

---@return any ...
function class.encode_compliant(...) end

---@return any ...
function class.null(...) end

end

do

---`MakePlayerCharacter`, for a character with the parts that the built-in player has.
---@class prefabs.player_common
---@field [string] any
---@overload fun(...): prefabs.player_common
local class = {}

end

do

---Its globals are always defined.
---@class prefabutil
---@field [string] any
---@overload fun(...): prefabutil
local class = {}

end

do

---Its globals are always defined.
---@class recipe
---@field [string] any
---@overload fun(...): recipe
local class = {}

end

do

---`ThePlayer.HUD`. It has no widgets: it knows what is open, and lists what it was told in `calls`.
---@class screens.recordinghud
---@field [string] any
---@overload fun(...): screens.recordinghud
local class = {}

---@return any ...
function class:CloseContainer(container, side, ...) end

---@return any ...
function class:CloseControllerInventory(...) end

---@return any ...
function class:CloseCrafting(...) end

---@return any ...
function class:CloseSpellWheel(...) end

---@return any ...
function class:GetCurrentOpenSpellBook(...) end

---@return any ...
function class:HasInputFocus(...) end

---@return any ...
function class:IsCommandWheelOpen(...) end

---@return any ...
function class:IsControllerInventoryOpen(...) end

---@return any ...
function class:IsCraftingOpen(...) end

---@return any ...
function class:IsMapScreenOpen(...) end

---@return any ...
function class:IsPlayerAvatarPopUpOpen(...) end

---@return any ...
function class:IsSpellWheelOpen(...) end

---@return any ...
function class:OnControl(control, down, ...) end

---@return any ...
function class:OpenContainer(container, side, ...) end

---@return any ...
function class:OpenControllerInventory(...) end

---@return any ...
function class:OpenCrafting(...) end

---@return any ...
function class:OpenSpellWheel(book, ...) end

---@return any ...
function class:TogglePlayerInfoPopup(...) end

end

do

---The kinds of research, which a mod can add to, and `Create`, which gives each of them a level.
---@class techtree
---@field [string] any
---@overload fun(...): techtree
local class = {}

---@return any ...
function class.Create(levels, ...) end

end

do

---A value combined from modifiers, each under its source and a key.
---@class util.sourcemodifierlist
---@field [string] any
---@overload fun(...): util.sourcemodifierlist
local class = {}

---@return any ...
function class:CalculateModifierFromKey(key, ...) end

---@return any ...
function class:CalculateModifierFromSource(source, key, ...) end

---@return any ...
function class:Get(...) end

---@return any ...
function class:HasAnyModifiers(...) end

---@return any ...
function class:HasModifier(source, key, ...) end

---@return any ...
function class:IsEmpty(...) end

---@return any ...
function class:RecalculateModifier(...) end

---@return any ...
function class:RemoveModifier(source, key, ...) end

---@return any ...
function class:Reset(...) end

---@return any ...
function class:SetModifier(source, modifier, key, ...) end

---@return any ...
function class:additive(b, ...) end

---@return any ...
function class:boolean(b, ...) end

---@return any ...
function class:multiply(b, ...) end

end

---@class Components
---@field aoecharging component.aoecharging
---@field aoespell component.aoespell
---@field aoetargeting component.aoetargeting
---@field aoeweapon_base component.aoeweapon_base
---@field aoeweapon_leap component.aoeweapon_leap
---@field aoeweapon_lunge component.aoeweapon_lunge
---@field armor component.armor
---@field attuner component.attuner
---@field bait component.bait
---@field blinkstaff component.blinkstaff
---@field bloomer component.bloomer
---@field boatphysics component.boatphysics
---@field builder component.builder
---@field burnable component.burnable
---@field chargetracker component.chargetracker
---@field chargingreticule component.chargingreticule
---@field colouradder component.colouradder
---@field combat component.combat
---@field complexprojectile component.complexprojectile
---@field container component.container
---@field cookable component.cookable
---@field damagereflect component.damagereflect
---@field damagetypebonus component.damagetypebonus
---@field damagetyperesist component.damagetyperesist
---@field debuff component.debuff
---@field debuffable component.debuffable
---@field deployable component.deployable
---@field eater component.eater
---@field edible component.edible
---@field efficientuser component.efficientuser
---@field electricattacks component.electricattacks
---@field embarker component.embarker
---@field equippable component.equippable
---@field explosive component.explosive
---@field finiteuses component.finiteuses
---@field floater component.floater
---@field follower component.follower
---@field foodaffinity component.foodaffinity
---@field fuel component.fuel
---@field fueled component.fueled
---@field hauntable component.hauntable
---@field healer component.healer
---@field health component.health
---@field highlight component.highlight
---@field hunger component.hunger
---@field inspectable component.inspectable
---@field insulator component.insulator
---@field inventory component.inventory
---@field inventoryitem component.inventoryitem
---@field leader component.leader
---@field locomotor component.locomotor
---@field lootdropper component.lootdropper
---@field machine component.machine
---@field named component.named
---@field parryweapon component.parryweapon
---@field perishable component.perishable
---@field placer component.placer
---@field planardamage component.planardamage
---@field planardefense component.planardefense
---@field planarentity component.planarentity
---@field playeractionpicker component.playeractionpicker
---@field playercontroller component.playercontroller
---@field preserver component.preserver
---@field projectile component.projectile
---@field propagator component.propagator
---@field rechargeable component.rechargeable
---@field repairable component.repairable
---@field repairer component.repairer
---@field resistance component.resistance
---@field reticule component.reticule
---@field reticulelong component.reticulelong
---@field rideable component.rideable
---@field rider component.rider
---@field sanity component.sanity
---@field sanityaura component.sanityaura
---@field shadowlevel component.shadowlevel
---@field spellbook component.spellbook
---@field spellcaster component.spellcaster
---@field stackable component.stackable
---@field steeringwheel component.steeringwheel
---@field steeringwheeluser component.steeringwheeluser
---@field talker component.talker
---@field temperature component.temperature
---@field timer component.timer
---@field tool component.tool
---@field tradable component.tradable
---@field trader component.trader
---@field updatelooper component.updatelooper
---@field useableitem component.useableitem
---@field walkableplatform component.walkableplatform
---@field waterproofer component.waterproofer
---@field weapon component.weapon
---@field workable component.workable
---@field workmultiplier component.workmultiplier
---@field worldstate component.worldstate
---@field [string] any

---@class Replicas
---@field builder replica.builder
---@field combat replica.combat
---@field container replica.container
---@field equippable replica.equippable
---@field follower replica.follower
---@field health replica.health
---@field hunger replica.hunger
---@field inventory replica.inventory
---@field inventoryitem replica.inventoryitem
---@field named replica.named
---@field rider replica.rider
---@field sanity replica.sanity
---@field stackable replica.stackable
---@field [string] any

---@class EntityScript
---@field GUID integer
---@field prefab string
---@field entity Entity
---@field components Components
---@field replica Replicas
---@field Transform Transform
---@field AnimState AnimState
---@field Physics Physics
---@field Network Network
---@field Map Map
---@field Pathfinder Pathfinder
---@field Light Light
---@field LightWatcher LightWatcher
---@field SoundEmitter SoundEmitter
---@field ClientSleepable ClientSleepable
---@field ServerNonSleepable ServerNonSleepable
---@field GroundCreep GroundCreep
---@field GroundCreepEntity GroundCreepEntity
---@field RoadManager RoadManager
---@field DynamicShadow DynamicShadow
---@field Follower Follower
---@field Label Label
---@field Image Image
---@field MiniMapEntity MiniMapEntity
---@field VFXEffect VFXEffect
---@field EnvelopeManager EnvelopeManager
---@field WaveComponent WaveComponent
---@field PostProcessor PostProcessor
---@field MapLayerManager MapLayerManager
---@field UITransform UITransform
---@field TextWidget TextWidget
---@field ImageWidget ImageWidget
---@field TextEditWidget TextEditWidget
---@field VideoWidget VideoWidget
---@field MiniMap MiniMap
---@field MapExplorer MapExplorer
---@field GraphicsOptions GraphicsOptions
---@field AccountManager AccountManager
---@field TwitchOptions TwitchOptions
---@field ShadowManager ShadowManager
---@field DebugRender DebugRender
---@field PhysicsWaker PhysicsWaker
---@field FontManager FontManager
---@field ShardClient ShardClient
---@field ShardNetwork ShardNetwork

function describe(...) end

function context(...) end

function insulate(...) end

function expose(...) end

function it(...) end

function spec(...) end

function test(...) end

function strict_setup(...) end

function strict_teardown(...) end

function lazy_setup(...) end

function lazy_teardown(...) end

function before_each(...) end

function after_each(...) end

function setup(...) end

function teardown(...) end

function pending(...) end

function finally(...) end

function randomize(...) end

---@class Assertion
---@field is_boolean Assertion
---@field is_not_boolean Assertion
---@field boolean Assertion
---@field is_called Assertion
---@field is_not_called Assertion
---@field called Assertion
---@field is_called_at_least Assertion
---@field is_not_called_at_least Assertion
---@field called_at_least Assertion
---@field is_called_at_most Assertion
---@field is_not_called_at_most Assertion
---@field called_at_most Assertion
---@field is_called_less_than Assertion
---@field is_not_called_less_than Assertion
---@field called_less_than Assertion
---@field is_called_more_than Assertion
---@field is_not_called_more_than Assertion
---@field called_more_than Assertion
---@field is_called_with Assertion
---@field is_not_called_with Assertion
---@field called_with Assertion
---@field is_equal Assertion
---@field is_not_equal Assertion
---@field equal Assertion
---@field is_equals Assertion
---@field is_not_equals Assertion
---@field equals Assertion
---@field is_error Assertion
---@field is_not_error Assertion
---@field error Assertion
---@field is_error_match Assertion
---@field is_not_error_match Assertion
---@field error_match Assertion
---@field is_error_matches Assertion
---@field is_not_error_matches Assertion
---@field error_matches Assertion
---@field is_errors Assertion
---@field is_not_errors Assertion
---@field errors Assertion
---@field is_false Assertion
---@field is_not_false Assertion
---@field is_falsy Assertion
---@field is_not_falsy Assertion
---@field falsy Assertion
---@field is_function Assertion
---@field is_not_function Assertion
---@field is_holes Assertion
---@field is_not_holes Assertion
---@field holes Assertion
---@field is_match Assertion
---@field is_not_match Assertion
---@field match Assertion
---@field is_match_error Assertion
---@field is_not_match_error Assertion
---@field match_error Assertion
---@field is_matches Assertion
---@field is_not_matches Assertion
---@field matches Assertion
---@field is_matches_error Assertion
---@field is_not_matches_error Assertion
---@field matches_error Assertion
---@field is_near Assertion
---@field is_not_near Assertion
---@field near Assertion
---@field is_nil Assertion
---@field is_not_nil Assertion
---@field is_number Assertion
---@field is_not_number Assertion
---@field number Assertion
---@field is_returned_arguments Assertion
---@field is_not_returned_arguments Assertion
---@field returned_arguments Assertion
---@field is_returned_with Assertion
---@field is_not_returned_with Assertion
---@field returned_with Assertion
---@field is_same Assertion
---@field is_not_same Assertion
---@field same Assertion
---@field is_string Assertion
---@field is_not_string Assertion
---@field string Assertion
---@field is_table Assertion
---@field is_not_table Assertion
---@field table Assertion
---@field is_thread Assertion
---@field is_not_thread Assertion
---@field thread Assertion
---@field is_true Assertion
---@field is_not_true Assertion
---@field is_truthy Assertion
---@field is_not_truthy Assertion
---@field truthy Assertion
---@field is_unique Assertion
---@field is_not_unique Assertion
---@field unique Assertion
---@field is_userdata Assertion
---@field is_not_userdata Assertion
---@field userdata Assertion
---@field are Assertion
---@field array Assertion
---@field does Assertion
---@field has Assertion
---@field is Assertion
---@field message Assertion
---@field no Assertion
---@field spy Assertion
---@field stub Assertion
---@field was Assertion
---@field is_not Assertion
---@field [string] Assertion
---@overload fun(...): any
assert = {}

---@class Matcher
---@field is_all_of Matcher
---@field is_not_all_of Matcher
---@field all_of Matcher
---@field is_any_of Matcher
---@field is_not_any_of Matcher
---@field any_of Matcher
---@field is_boolean Matcher
---@field is_not_boolean Matcher
---@field boolean Matcher
---@field is_equal Matcher
---@field is_not_equal Matcher
---@field equal Matcher
---@field is_equals Matcher
---@field is_not_equals Matcher
---@field equals Matcher
---@field is_false Matcher
---@field is_not_false Matcher
---@field is_falsy Matcher
---@field is_not_falsy Matcher
---@field falsy Matcher
---@field is_function Matcher
---@field is_not_function Matcher
---@field is_match Matcher
---@field is_not_match Matcher
---@field match Matcher
---@field is_matches Matcher
---@field is_not_matches Matcher
---@field matches Matcher
---@field is_near Matcher
---@field is_not_near Matcher
---@field near Matcher
---@field is_nil Matcher
---@field is_not_nil Matcher
---@field is_none_of Matcher
---@field is_not_none_of Matcher
---@field none_of Matcher
---@field is_number Matcher
---@field is_not_number Matcher
---@field number Matcher
---@field is_ref Matcher
---@field is_not_ref Matcher
---@field ref Matcher
---@field is_same Matcher
---@field is_not_same Matcher
---@field same Matcher
---@field is_string Matcher
---@field is_not_string Matcher
---@field string Matcher
---@field is_table Matcher
---@field is_not_table Matcher
---@field table Matcher
---@field is_thread Matcher
---@field is_not_thread Matcher
---@field thread Matcher
---@field is_true Matcher
---@field is_not_true Matcher
---@field is_truthy Matcher
---@field is_not_truthy Matcher
---@field truthy Matcher
---@field is_unique Matcher
---@field is_not_unique Matcher
---@field unique Matcher
---@field is_userdata Matcher
---@field is_not_userdata Matcher
---@field userdata Matcher
---@field are Matcher
---@field array Matcher
---@field does Matcher
---@field has Matcher
---@field is Matcher
---@field message Matcher
---@field no Matcher
---@field spy Matcher
---@field stub Matcher
---@field was Matcher
---@field is_not Matcher
---@field [string] Matcher
---@overload fun(...): any
match = {}

---@class busted.spy
---@field is_spy fun(...): any
---@field new fun(...): any
---@field on fun(...): any
---@overload fun(...): any
spy = {}

---@class busted.stub
---@field new fun(...): any
---@overload fun(...): any
stub = {}

---@class busted.mock
---@field clear fun(...): any
---@field new fun(...): any
---@field revert fun(...): any
---@overload fun(...): any
mock = {}
