--!strict
-- For your own LocalScripts: all that the HUD shows and does. A dot or a colon both work.
--   local Obby = require(game.Players.LocalPlayer.PlayerScripts:WaitForChild("ObbyClient").Obby)

export type Connection = RBXScriptConnection

--- Seconds is nil unless the whole run was timed. Reward is the coins that the finish gave.
export type Run = { Seconds: number?, Reward: number }

export type NoticeButton = { Text: string, Press: () -> () }

--- Such as { Coins = 50, Trail = "flame" }.
export type Reward = { [string]: number | string }
export type Answer = { Outcome: string, Message: string, Reward: Reward? }
export type Gift = {
	Name: string,
	Minutes: number,
	MinutesLeft: number,
	IsClaimed: boolean,
	CanClaim: boolean,
	Reward: Reward,
}
export type Pass = { Id: number, Name: string, IsOwned: boolean, CoinMultiplier: number, Reward: Reward }

export type Obby = {
	--- Such as "Stage", "Coins" or one of your own fields that has OwnerSees. It is nil until the server has sent it.
	Get: (name: string) -> any,
	--- Calls back once the save has come, and on each change.
	Watch: (name: string, onValue: (value: any) -> ()) -> RBXScriptConnection,
	--- What the timer reads now.
	GetRunSeconds: () -> number,

	Reset: () -> (),
	Skip: () -> (),
	--- Any stage that the player has reached.
	SelectStage: (stage: number) -> (),
	GoToLobby: () -> (),
	--- Any course that the player has been in, unless it is locked.
	GoToCourse: (course: string) -> (),
	--- Begins the course that they have finished again.
	RunAgain: () -> (),
	--- "Muted", "MusicMuted", "EffectsMuted" or "HideOthers".
	SetOption: (name: string, isOn: boolean) -> (),

	--- Makes your own Frame a page of the menu. The icon is an emoji.
	AddPage: (name: string, frame: GuiObject, icon: string?) -> (),
	--- With no name, it opens the menu itself.
	OpenPage: (name: string?) -> (),
	ClosePage: () -> (),
	Notify: (text: string) -> (),
	--- The whole HUD, or one part of it, such as "coins".
	ShowHud: (isShown: boolean, part: string?) -> (),

	--- With the stage and the course, once for each new stage that the player gets to on foot.
	CheckpointReached: RBXScriptSignal,
	--- With the course and a Run.
	Finished: RBXScriptSignal,
	--- With the text, and a NoticeButton or nil. It fires also while the HUD shows no notices.
	Notified: RBXScriptSignal,

	-- The rest belong to the optional features.
	Rebirth: () -> (),
	ToggleGhost: () -> (),
	ToggleShiftLock: () -> (),
	--- The server refuses if the price is no longer the one that the player was shown.
	BuyTrail: (id: string, shownPrice: number) -> (),
	--- With no id, it takes the trail off.
	WearTrail: (id: string?) -> (),
	--- The colour's place in the list "TrailColors".
	SetTrailColor: (number: number) -> (),
	BuyCoil: (id: string, shownPrice: number) -> (),
	ClaimDaily: (shownCoins: number) -> (),
	BuyPass: (nameOrId: string | number) -> (),
	RedeemCode: (text: string) -> (),
	--- With an Answer, for each code that was sent.
	CodeAnswered: RBXScriptSignal,
	--- Roblox first offers the group to a player who is not in it.
	ClaimGroupReward: () -> (),
	--- With an Answer.
	GroupAnswered: RBXScriptSignal,
	--- The gift's place in the list "Gifts".
	ClaimGift: (number: number) -> (),
	InviteFriends: () -> (),
}

-- selene: allow(undefined_variable)
local gate = require((script :: any).Parent.api.gate) :: any
return gate.waitForApi() :: Obby
