--!strict
-- For your own server Scripts. A dot or a colon both work.
--   local Obby = require(game.ServerScriptService.ObbyServer.Obby)

export type Connection = { Connected: boolean, Disconnect: (self: Connection) -> () }

export type Event<Args...> = {
	Connect: (self: Event<Args...>, handler: (Args...) -> ()) -> Connection,
	Once: (self: Event<Args...>, handler: (Args...) -> ()) -> Connection,
	Wait: (self: Event<Args...>) -> Args...,
}

export type Data = { Coins: number, Wins: number, Skips: number, [string]: any }

export type FieldOptions = { Leaderstat: boolean?, PerRun: boolean?, OwnerSees: boolean?, Counter: boolean? }

--- Seconds is nil unless the whole run was timed. IsTrusted is false if it was too fast to believe.
export type Run = { Seconds: number?, IsTrusted: boolean }

export type Obby = {
	--- The furthest stage that they have reached. The start is 1. Like every Get, it waits until their save has loaded.
	--- With no course, it is that of the course that they are in.
	GetStage: (player: Player, course: string?) -> number,
	--- Saves that stage as theirs, and takes them there if they are in that course.
	SetStage: (player: Player, stage: number, course: string?) -> (),
	--- "Main", another course's name, or "Lobby".
	GetCourse: (player: Player) -> string,
	--- Takes them to their pad in that course, or to "Lobby", as a portal does. A locked course stays locked.
	SetCourse: (player: Player, course: string) -> (),
	--- Begins a new run from the first pad, with the coins back. It can be won again.
	Restart: (player: Player, course: string?) -> (),

	GetCoins: (player: Player) -> number,
	AddCoins: (player: Player, amount: number) -> (),
	--- Yields. It gives true only if they had enough, and the payment is saved.
	SpendCoins: (player: Player, price: number) -> boolean,
	--- Yields. It takes the coins and changes `data` in one write, and gives true if both are saved.
	Buy: (player: Player, price: number, give: (data: Data) -> ()) -> boolean,

	--- Saves one more value for every player, from now on.
	DefineField: (name: string, default: any, options: FieldOptions?) -> (),
	--- A table comes as a copy. To change it, use Set or Edit.
	Get: (player: Player, name: string) -> any,
	Set: (player: Player, name: string, value: any) -> (),
	--- Change `data` in place, without waiting. It runs once, when their save has loaded. All of it is saved, or none.
	Edit: (player: Player, edit: (data: Data) -> ()) -> (),
	--- What a developer product gives. It is saved once, together with the receipt.
	OnProduct: (productId: number, give: ((player: Player, data: Data) -> ())?) -> (),
	--- Runs once a visit for each owner of the pass, and at once for a buyer.
	OnPass: (passId: number, onOwner: (player: Player) -> ()) -> (),
	--- Makes the coins on the course worth `factor` times as much on this server: to everyone, or to that one player.
	--- Different names multiply. To end one, set it to 1.
	SetCoinMultiplier: (name: string, factor: number, player: Player?) -> (),

	--- Puts them back on their pad.
	Respawn: (player: Player) -> (),
	Teleport: (player: Player, target: BasePart | Model | Vector3 | CFrame) -> (),
	--- Shows a line on their screen.
	Notify: (player: Player, text: string) -> (),

	--- This server has their save. It also fires for those who were here before you connected.
	Loaded: Event<Player>,
	--- Once for each new stage that they get to on foot, with its course.
	CheckpointReached: Event<Player, number, string>,
	--- With the coin, and what it was worth.
	CoinTaken: Event<Player, Instance, number>,
	--- Once for each win, with the course.
	Finished: Event<Player, string, Run>,
	--- With the stage, the course, and the hazard that killed them. That is nil after a fall.
	Died: Event<Player, number, string, Instance?>,
	--- With the product's id: once for each purchase, after it is saved. The product needs OnProduct, or a place in the settings.
	ProductBought: Event<Player, number>,
}

-- selene: allow(undefined_variable)
local gate = require((script :: any).Parent.api.gate) :: any
return gate.waitForApi() :: Obby
