/** A maker's script. It knows the judge only as a table of functions, to which it tells what it sees and does. */
export const MAKERS_SCRIPT = `
local judge = require(game.ServerStorage.Judge)
local FIELDS = { "Done", "Coins", "Gems", "Bag", "Deaths", "LastGift", "Best", "Title", "GotStarter", "Pets" }

-- Release 0.2 is played too, and has neither Counter nor Buy.
local hasBuy = pcall(function() return Obby.Buy end)
Obby.DefineField("Done", {})
Obby.DefineField("Gems", 0, { Leaderstat = true, Counter = hasBuy or nil })
Obby.DefineField("Bag", { Potions = 0 }, { Counter = hasBuy or nil })
Obby.DefineField("Deaths", 0, { Leaderstat = true })
Obby.DefineField("LastGift", 0)
Obby.DefineField("Best", 9999)
Obby.DefineField("Title", "")
Obby.DefineField("GotStarter", false)
Obby.DefineField("Pets", {})

local function getAll(player, deed)
	local values = {}
	for _, name in FIELDS do values[name] = Obby.Get(player, name) end
	judge.saw(deed, values)
	return values
end

local function mark(deed, data, effect)
	judge.did(deed, effect, data.Done)
	data.Done[deed.id] = true
end

-- For a call that has no function of its own. The two go into one write.
local function markAfter(player, deed, effect)
	Obby.Edit(player, function(data) mark(deed, data, effect) end)
end

local function editing(change)
	return function(player, deed)
		Obby.Edit(player, function(data)
			judge.saw(deed, data)
			mark(deed, data, change(data, deed))
		end)
	end
end

local function getAndSet(name, valueAfter)
	return function(player, deed)
		local value = valueAfter(getAll(player, deed)[name])
		Obby.Set(player, name, value)
		markAfter(player, deed, { sets = { [name] = value } })
	end
end

local function onStats(write)
	return function(player, deed)
		local stats = player:FindFirstChild("leaderstats")
		if stats then markAfter(player, deed, write(stats, deed)) else judge.gaveUp(deed) end
	end
end

local function givePet(data, deed)
	table.insert(data.Pets, deed.id)
	return { pet = deed.id }
end

judge.deeds = {
	earn = editing(function(data, deed)
		data.Gems += deed.amount
		data.Bag.Potions += 1
		return { adds = { Gems = deed.amount, Potions = 1 } }
	end),
	race = editing(function(data, deed)
		if data.Best <= deed.amount then return {} end
		data.Best = deed.amount
		return { sets = { Best = deed.amount } }
	end),
	starter = editing(function(data)
		if data.GotStarter then return {} end
		data.GotStarter = true
		data.Gems += 100
		return { sets = { GotStarter = true }, adds = { Gems = 100 } }
	end),
	find = editing(givePet),
	sell = editing(function(data) return { sold = table.remove(data.Pets, 1) } end),
	die = getAndSet("Deaths", function(deaths) return deaths + 1 end),
	date = getAndSet("LastGift", function() return os.time() end),
	name = function(player, deed)
		Obby.Set(player, "Title", deed.id)
		markAfter(player, deed, { sets = { Title = deed.id }, givesWay = true })
	end,
	reward = function(player, deed)
		Obby.AddCoins(player, 1000)
		markAfter(player, deed, { adds = { Coins = 1000 } })
	end,
	countStats = onStats(function(stats, deed)
		stats.Gems.Value += deed.amount
		stats.Coins.Value += 1000
		return { adds = { Gems = deed.amount, Coins = 1000 } }
	end),
	setStat = onStats(function(stats)
		stats.Deaths.Value += 1
		return { sets = { Deaths = stats.Deaths.Value } }
	end),
	buy = function(player, deed)
		judge.paid(deed, hasBuy and Obby.Buy(player, 3000, function(data)
			givePet(data, deed)
			mark(deed, data, { pet = deed.id, adds = { Coins = -3000 } })
		end))
	end,
	spend = function(player, deed)
		local isPaid = Obby.SpendCoins(player, 1)
		judge.paid(deed, isPaid)
		if isPaid then editing(givePet)(player, deed) end
	end,
}

Obby.Loaded:Connect(function(player) judge.deeds.starter(player, judge.ask(player, "starter")) end)
game.Players.PlayerRemoving:Connect(function(player)
	for _, kind in judge.onLeaving(player) do task.spawn(judge.deeds[kind], player, judge.ask(player, kind)) end
end)
`;
