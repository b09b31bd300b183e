/// <reference types="@rbxts/testez/globals" />
import type { Config } from "shared/config";
import { expectSame, expectText } from "tools/testing/expect";
import { placeOf } from "tools/testing/places";
import { scenarios, USER } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";
import { SOUND_SECONDS } from "tools/engine/classes/effects";
import { areCollidable } from "tools/engine/classes/physics";

const twoTiers = placeOf((studio) => {
	studio.row(4).find("Pad1").SetAttribute("Tier", "Meadow");
	studio.find("Pad3").SetAttribute("Tier", "<b>Lagoon</b>");
});

const plays = (visitor: Visitor, name: string) =>
	visitor.client().service("SoundService").child(name)?.get<number | undefined>("_Plays") ?? 0;

export = () => {
	const scenario = scenarios(it);

	scenario("stage select goes back and returns, and the save stays", (obby) => {
		obby.seed({ Checkpoint: 6 });
		const visitor = obby.join().press("MenuButton", "Stages");
		expect(visitor.isShown("Stage7")).to.equal(false);
		expect(visitor.press("Stage2").standsOn()).to.equal("Pad2");
		expectSame([visitor.hud("Stage").Text, visitor.stage(), visitor.isShown("Menu")], ["Stage 2 of 10", 6, false]);
		expect(visitor.dropOn("Pad3").dieAndRespawn().standsOn()).to.equal("Pad3");
		expect(visitor.press("MenuButton", "Stages", "Stage6").standsOn()).to.equal("Pad6");
		expect(visitor.dropOn("Pad7").stage()).to.equal(7);
		expect(obby.rejoin(visitor.press("MenuButton", "Stages", "Stage1")).standsOn()).to.equal("Pad7");
	});

	scenario("reset works by button, key and gamepad, and not while typing", (obby) => {
		const visitor = obby.join().dropOn("Pad2");
		expect(visitor.dropOn("Ledge5").press("Reset").standsOn()).to.equal("Pad2");
		for (const key of [Enum.KeyCode.R, Enum.KeyCode.ButtonY])
			expect(visitor.dropOn("Ledge5").key(key).standsOn()).to.equal("Pad2");
		visitor.dropOn("Ledge5").client().hands.key(Enum.KeyCode.R, true);
		obby.run(1);
		expect(visitor.standsOn()).to.equal("Ledge5");
	});

	scenario("a gamepad works the menu, and gets its stick back afterwards", (obby) => {
		obby.seed({ Checkpoint: 3 });
		const visitor = obby.join(USER, { gamepad: true });
		const focus = () => visitor.client().game.GetService("GuiService").SelectedObject?.Name;
		visitor.key(Enum.KeyCode.ButtonX).key(Enum.KeyCode.ButtonA);
		expect(focus()).to.equal("Stage3");
		expect(visitor.key(Enum.KeyCode.ButtonB).isShown("HomePage")).to.equal(true);
		visitor.key(Enum.KeyCode.ButtonB);
		expectSame([visitor.isShown("Menu"), focus() === undefined], [false, true]);
	});

	scenario("pads show reached, next and locked for each player", (obby) => {
		const [ahead, behind] = [obby.join().dropOn("Pad2"), obby.join(2)];
		const marked = (visitor: Visitor) =>
			[1, 2, 3, 4].filter((n) => (visitor.sees(`Pad${n}`)!.FindFirstChild("Next", true) as TextLabel).Visible);
		expectSame([marked(ahead), marked(behind)], [[3], [2]]);
		const colors = [1, 2, 3, 4].map((n) => ahead.sees(`Pad${n}`)!.Color.ToHex());
		expectSame(
			[colors[0] === colors[1], new Set(colors).size(), colors[3]],
			[true, 3, ahead.find("Pad4").Color.ToHex()],
		);
	});

	for (const reducedMotion of [false, true]) {
		scenario(
			`tiers and the finish are celebrated, with reduced motion ${reducedMotion ? "on" : "off"}`,
			(obby) => {
				const visitor = obby.join(USER, { reducedMotion }).dropOn("Pad2");
				const coin = visitor.sees("Coin1")!;
				expect(coin.CFrame === visitor.find("Coin1").CFrame).to.equal(reducedMotion);
				expect(visitor.hud("Tier").Text).to.equal("Meadow");
				expectText(visitor.dropOn("Pad3").notice(), "<b>Lagoon</b>");
				expect(visitor.hud("Message").RichText).to.equal(false);
				expectText(visitor.dropOn("Pad4").hud("Menu", "Title").Text, "finished");
				expect(visitor.hud().FindFirstChild("Confetti") === undefined).to.equal(reducedMotion);
				obby.run(15);
				expectSame([visitor.hud().FindFirstChild("Confetti") === undefined, visitor.isShown("Notice")], [true, false]);
			},
			twoTiers,
		);
	}

	scenario("a coin goes before the server answers, and comes back if the server says no", (obby) => {
		const visitor = obby.join(USER, { latencySeconds: 0.4 }).dropOn("Coin1", 0.35);
		expectSame([visitor.sees("Coin1")!.LocalTransparencyModifier, visitor.coins()], [1, 0]);
		visitor.find("Coin2").RemoveTag("Coin");
		obby.server().service("Workspace").child("Coin3")!.signals!.get("Touched")!.disconnectAll();
		visitor.dropOn("Coin3", 4);
		expectSame(
			[1, 3].map((n) => visitor.sees(`Coin${n}`)!.LocalTransparencyModifier),
			[1, 0],
		);
	});

	for (const reducedMotion of [false, true]) {
		scenario(
			`the bar marks other players, and pops ${reducedMotion ? "never with reduced motion" : "for a pad"}`,
			(obby) => {
				const [visitor, other] = [obby.join(USER, { reducedMotion }), obby.join(2)];
				const marker = () => visitor.hud("Progress").FindFirstChild("OtherPlayer", true) as Frame | undefined;
				const before = marker()!.Position.X.Offset;
				other.dropOn("Pad2");
				expect(marker()!.Position.X.Offset > before).to.equal(true);
				other.leave();
				expect(marker()).to.equal(undefined);
				const pop = visitor.hud<UIScale>("Stage", "Pop");
				let smallest = 1;
				pop.GetPropertyChangedSignal("Scale").Connect(() => (smallest = math.min(smallest, pop.Scale)));
				visitor.dropOn("Pad2", 2);
				expectSame([smallest < 1, pop.Scale], [!reducedMotion, 1]);
			},
		);
	}

	scenario("sounds are silent when unset, play when set, and obey the saved setting", (obby) => {
		expect(obby.join().dropOn("Coin1").client().service("SoundService").children.size()).to.equal(0);
		const withSounds = {
			config: ({ sounds }: Config) => ([sounds.effects.coin, sounds.music] = [7, [8, 9]]),
		};
		obby.start(withSounds);
		const visitor = obby.join(2).dropOn("Coin1", SOUND_SECONDS);
		expectSame(
			["coin", "music 1", "music 2"].map((name) => plays(visitor, name)),
			[1, 1, 1],
		);
		const muted = obby.rejoin(visitor.press("MenuButton", "Settings", "Muted"), withSounds).dropOn("Coin2");
		expectSame([plays(muted, "coin"), muted.client().service("SoundService").child("music 1")!.get("Volume")], [0, 0]);
	});

	scenario("other players can be hidden, later ones and new bodies too, and never collide", (obby) => {
		const [visitor, other] = [obby.join(), obby.join(2)];
		const transparency = (name: string) =>
			(visitor.sees<Model>(name)!.FindFirstChild("Head") as Part).LocalTransparencyModifier;
		visitor.press("MenuButton", "Settings", "HideOthers");
		obby.join(3);
		other.dieAndRespawn();
		expectSame(["Player1", "Player2", "Player3"].map(transparency), [0, 1, 1]);
		visitor.press("HideOthers");
		expectSame(["Player2", "Player3"].map(transparency), [0, 0]);

		const [mine, theirs] = [
			visitor.humanoid().RootPart!,
			other.player.Character!.FindFirstChild("Handle", true) as Part,
		];
		expect(areCollidable(obby.server().service("PhysicsService"), mine.CollisionGroup, theirs.CollisionGroup)).to.equal(
			false,
		);
	});

	scenario("junk and floods on every remote change nothing and log nothing", (obby) => {
		obby.seed({ Checkpoint: 3, Coins: 5, ObbyPlaces: { main: obby.server().game.PlaceId } });
		const visitor = obby.join();
		obby.run(16);
		const [before, server] = [obby.record()!.Data, obby.server()];
		const junk: defined[] = [
			0 / 0,
			math.huge,
			-1,
			1.5,
			4,
			2 ** 53,
			"x".rep(1e5),
			string.char(255),
			[1],
			{ name: "Coins", isOn: true },
			{ name: "Muted", isOn: 1 },
			visitor.sees("Pad2")!,
			visitor.sees("Head")!.Parent!,
		];
		const remotes = visitor
			.remote("Reset")
			.Parent!.GetChildren()
			.filter(
				({ Name }) =>
					server.service("ReplicatedStorage").child("ObbyRemotes")!.child(Name)!.signals?.has("OnServerEvent") ?? false,
			);
		expect(remotes.size() >= 5).to.equal(true);
		for (const value of junk) {
			for (const remote of remotes) (remote as RemoteEvent).FireServer(value, value);
			obby.run(1.1);
		}
		let moves = 0;
		server.observers.push({ changed: (_, property) => (moves += property === "CFrame" ? 1 : 0) });
		for (let shot = 0; shot < 500; shot++) visitor.remote("Reset").FireServer();
		obby.run(1);
		expectSame([moves <= 3, visitor.standsOn(), server.output], [true, "Pad3", []]);
		visitor.leave();
		expectSame({ ...obby.record()!.Data, RunSeconds: 0 }, before);
	});
};
