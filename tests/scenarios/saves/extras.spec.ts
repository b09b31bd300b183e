/// <reference types="@rbxts/testez/globals" />

import { expectBetween, expectSame, expectText } from "tools/testing/expect";
import { placeOf, tenStages, threeStages } from "tools/testing/places";
import { scenarios, USER } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";
import { SCREENS } from "tools/engine/gui/screens";

const coilsOf = ({ player }: Visitor) => player.FindFirstChildOfClass("Backpack")!.GetChildren() as Tool[];

function hold(visitor: Visitor) {
	visitor.humanoid().EquipTool(coilsOf(visitor)[0]);
	return visitor.walk([0, 0], 0.5);
}

function jumpHeight(visitor: Visitor) {
	const ground = visitor.feet().y;
	let top = visitor.walk([0, 0], 0.05, true).feet().y;
	for (const _ of $range(1, 40)) top = math.max(top, visitor.walk([0, 0], 0.05).feet().y);
	return top - ground;
}

export = () => {
	const coils = scenarios(it, threeStages, "coils", "timer");

	coils("a coil is bought once, works while it is held, and comes back after a death and a rejoin", (obby) => {
		obby.seed({ Coins: 400 });
		const visitor = obby.join().press("MenuButton", "Coils", "Coil-speed", "Coil-speed", "MenuButton", "MenuButton");
		expectSame([visitor.coins(), coilsOf(visitor).size(), visitor.humanoid().WalkSpeed], [250, 1, 16]);
		expect(hold(visitor).humanoid().WalkSpeed).to.equal(28);
		visitor.humanoid().UnequipTools();
		expect(visitor.walk([0, 0], 0.3).humanoid().WalkSpeed).to.equal(16);
		expect(coilsOf(hold(visitor).dieAndRespawn()).size()).to.equal(1);
		expect(coilsOf(obby.rejoin(visitor)).size()).to.equal(1);
	});

	coils("a run with a coil in hand wins but sets no time, and one with it put away does", (obby) => {
		obby.start({ config: (config) => (config.coils.speed = { price: 0, pass: 77, walkSpeed: 28 }) });
		for (const userId of [USER, 2]) obby.cloud.market.passes.add(`${userId} 77`);
		const [helped, plain] = [hold(obby.join()), obby.join(2)];
		for (const visitor of [helped, plain]) visitor.dropOn("Pad1").climb(2, 3);
		expectSame(
			[helped, plain].map((visitor) => [visitor.stage(), visitor.player.GetAttribute("BestSeconds") !== undefined]),
			[
				[3, false],
				[3, true],
			],
		);
	});

	coils("a coil that the stored save has is not paid for, though this server has not heard of it", (obby) => {
		obby.seed({ Coins: 400 });
		const visitor = obby.join();
		const record = obby.record()!;
		obby.seed({}, USER, { ...record, Data: { ...record.Data, Coils: { speed: true } } });
		visitor.remote("BuyCoil").FireServer("speed");
		obby.run(5);
		expect(obby.record()!.Data.Coins).to.equal(400);
	});

	scenarios(
		it,
		threeStages,
		"coils",
		"rebirth",
	)("a coil that stays in hand marks the run after a rebirth too", (obby) => {
		obby.seed({ Coils: { speed: true } });
		const visitor = hold(obby.join()).climb(2, 3);
		visitor.remote("Rebirth").FireServer();
		visitor.walk([0, 0], 3).climb(2, 2).leave();
		const { Checkpoint, RunMarks } = obby.record()!.Data;
		expectSame([Checkpoint, (RunMarks as Set<string>).has("assisted")], [2, true]);
	});

	coils("the gravity coil lifts its holder alone, until they die", (obby) => {
		obby.seed({ Coils: { gravity: true } });
		const [visitor, other] = [hold(obby.join()), obby.join(2)];
		expectBetween(jumpHeight(visitor), 15, 19);
		expectBetween(jumpHeight(other), 6, 7.5);
		expectBetween(jumpHeight(visitor.dieAndRespawn()), 6, 7.5);
	});

	coils("a coil is there when the Backpack comes after the body", (obby) => {
		obby.seed({ Coils: { speed: true } });
		expect(coilsOf(obby.join(USER, { backpackLast: true }).dieAndRespawn()).size()).to.equal(1);
	});

	coils(
		"pads count when the gravity coil takes its holder high over them",
		(obby) => {
			obby.seed({ Coils: { gravity: true } });
			const visitor = hold(obby.join()).walk([0, 0], 0.05, true).walk([0, -1], 1.3);
			expectSame([visitor.feet().z < -28, visitor.stage()], [true, 3]);
		},
		placeOf((studio) => {
			studio.row(3).part("Floor", [0, 8, -24], [20, 1, 60]);
			studio.find("Pad2").Size = new Vector3(4, 1, 4);
			studio.file.GetService("StarterPlayer").CharacterUseJumpPower = true;
		}),
	);

	coils("a visit with a coil, a death and a pad leaves no connection, thread or instance on the server", (obby) => {
		obby.seed({ Coils: { speed: true } });
		function heldAfterVisit() {
			hold(obby.join()).dieAndRespawn().dropOn("Pad2").leave(100);
			const { connections, scheduler, root } = obby.server();
			return [connections, scheduler.liveThreads(), root.subtree().size()];
		}
		const first = heldAfterVisit();
		expectSame(heldAfterVisit(), first);
	});

	const freeSkip = scenarios(it, tenStages, "free-skip");
	const skip = (visitor: Visitor) => visitor.press("MenuButton", "FreeSkip", "TakeFreeSkip").walk([0, 0], 1);

	freeSkip("a free skip comes again after its wait, and no sooner for a rejoin or a forged request", (obby) => {
		const again = obby.rejoin(skip(obby.join()));
		again.remote("FreeSkip").FireServer(2);
		expect(skip(again).stage()).to.equal(2);
		expectText(again.hud("TakeFreeSkip").Text, "Again in 29:");
		again.leave(30 * 60);
		expectSame([skip(obby.join()).standsOn()], ["Pad3"]);
	});

	freeSkip("the finish is not given away", (obby) => {
		obby.seed({ Checkpoint: 9 });
		const visitor = obby.join();
		visitor.remote("FreeSkip").FireServer(9);
		expectSame([skip(visitor).stage(), visitor.hud("TakeFreeSkip").Text], [9, "Not on this stage"]);
	});

	scenarios(
		it,
		threeStages,
		"announcements",
	)("the others hear of a finish", (obby) => {
		const [winner, other] = [obby.join(), obby.join(2)];
		winner.climb(2, 3);
		expectSame(
			[other.notice(), winner.notice()],
			[`${winner.player.DisplayName} finished the course!`, "You finished the course!"],
		);
	});

	scenarios(
		it,
		threeStages,
		"announcements",
	)("nobody hears of a finish that was too fast to believe", (obby) => {
		obby.seed({ Checkpoint: 2, RunMarks: { rushed: true } });
		const [winner, other] = [obby.join(), obby.join(2)];
		expectSame([winner.climb(3, 3).stage(), other.notice()], [3, ""]);
	});

	scenarios(
		it,
		threeStages,
		"shift-lock",
	)("shift lock has a button on phones, a click on gamepads, and outlasts a death", (obby) => {
		const turnsFreely = (visitor: Visitor) => visitor.walk([0, 0], 0.2).client().avatar.humanoid()!.get("AutoRotate");
		const phone = obby.join(USER, { screen: SCREENS[0] }).press("ShiftLock");
		expectSame(
			[turnsFreely(phone), turnsFreely(phone.dieAndRespawn()), turnsFreely(phone.press("ShiftLock"))],
			[false, false, true],
		);
		const pad = obby.join(2, { gamepad: true, screen: SCREENS[3] });
		expectSame([turnsFreely(pad.key(Enum.KeyCode.ButtonL3)), pad.player.FindFirstChild("ShiftLock", true)], [false]);
		expectBetween(jumpHeight(pad), 6, 7.5);
	});

	const playground = placeOf((studio) => {
		studio.row(2).part("Yard", [-60, 10, -12], [110, 1, 60]);
		studio.copy("SwitchButton", "Button", [-20, 10.25, -12]).SetAttribute("Seconds", 3);
		studio.copy("SwitchButton", "Lasting", [-20, 10.25, 0]).SetAttribute("Seconds", 0);
		studio.copy("SwitchDoor", "Door", [-30, 17, -30]);
		studio.copy("JumpBoost", "Boost", [-40, 10.2, -12]);
		studio.copy("FallingPlatform", "Plank", [-50, 20, -12]);
		studio.copy("WindZone", "Wind", [-70, 15, -12]);
		studio.copy("ZiplineHandle", "Handle", [-90, 15, -12]);
		studio.copy("ZiplineEnd", "ZiplineEnd", [-90, 40, -1500]);
	});
	const scenario = scenarios(it, playground);

	scenario("a switch works for one player alone, counts down, and is unset by a respawn", (obby) => {
		const [visitor, other] = [obby.join().dropOn("Button").dropOn("Pad1"), obby.join(2)];
		const isShut = (who: Visitor) => who.sees("Door")!.CanCollide;
		visitor.dropOn("Button").dropOn("Pad1", 0.6);
		expectSame([isShut(visitor), isShut(other), visitor.find("Door").CanCollide], [false, true, true]);
		expectBetween(tonumber((visitor.sees("Button")!.FindFirstChild("Seconds", true) as TextLabel).Text)!, 2, 3);
		expect(isShut(visitor.walk([0, 0], 3))).to.equal(true);
		expect(isShut(visitor.dropOn("Lasting").dropOn("Pad1", 20))).to.equal(false);
		expect(isShut(visitor.dieAndRespawn())).to.equal(true);
	});

	scenario("a jump boost wears off, a plank sinks and comes back, and wind carries one who stands still", (obby) => {
		const visitor = obby.join().dropOn("Boost").dropOn("Pad1");
		expectBetween(jumpHeight(visitor), 17, 18.5);
		expectBetween(jumpHeight(visitor.walk([0, 0], 3)), 6, 7.5);
		expectBetween(visitor.dropOn("Plank", 1.2).feet().y, 15, 19.5);
		expectSame([visitor.walk([0, 0], 4).standsOn(), visitor.sees("Plank")!.Position.Y], ["Yard", 20]);
		visitor.client().avatar.teleport(vec.create(-70, 10, -8));
		expectBetween(visitor.walk([0, 0], 1).feet().z, -16.5, -15);
	});

	scenario("a zipline heads for an end that has not streamed in, and a jump or Reset lets go", (obby) => {
		const visitor = obby.join();
		function takeHold() {
			visitor.client().avatar.teleport(vec.create(-90, 10, -4));
			visitor
				.walk([0, 0], 0.5)
				.client()
				.avatar.teleport(vec.create(-90, 10, -12));
		}
		takeHold();
		expectBetween(visitor.walk([0, 0], 0.2, true).walk([0, 0], 0.2).feet().z, -30, -16);
		expect(visitor.walk([0, 0], 0.05, true).walk([0, 0], 0.6).standsOn()).to.equal("Yard");
		visitor.walk([0, 0], 1);
		takeHold();
		expectBetween(visitor.walk([0, 0], 3).feet().z, -125, -105);
		expect(visitor.press("Reset").walk([0, 0], 1).standsOn()).to.equal("Pad1");
	});

	scenario("a mover takes up stops that arrive after it", (obby) => {
		const visitor = obby.join();
		const server = obby.server();
		const lift = server.add("Part", "Lift", server.service("Workspace"), {
			Anchored: true,
			CFrame: new CFrame(20, 20, 0),
		});
		lift.instance().AddTag("Mover");
		obby.run(1);
		server.add("Attachment", "Stop1", lift, { CFrame: new CFrame(0, 10, 0) });
		obby.run(1);
		const heights = [1, 2, 3, 4].map(() => visitor.walk([0, 0], 1).sees("Lift")!.Position.Y);
		expect(math.max(...heights) > 25).to.equal(true);
	});

	scenario("the music goes on past a track that never loads", (obby) => {
		obby.missingSounds.add("rbxassetid://8");
		obby.start({ config: ({ sounds }) => (sounds.music = [8, 9]) });
		const visitor = obby.join().walk([0, 0], 22);
		expect(visitor.client().service("SoundService").child("music 2")!.get("_Plays")).to.equal(1);
	});

	const lively = {
		config: ({ sounds }: import("shared/config").Config) =>
			([sounds.effects.death, sounds.effects.button, sounds.music] = ["rbxasset://sounds/ouch.ogg", 5, [8]]),
	};
	scenario("deaths and buttons sound, and music and effects are muted apart", (obby) => {
		obby.start(lively);
		const sound = (who: Visitor, name: string) => who.client().service("SoundService").child(name)!;
		const visitor = obby.join().dieAndRespawn().press("MenuButton", "Settings", "MusicMuted");
		expectSame([sound(visitor, "death").get("_Plays"), sound(visitor, "button").get("_Plays")], [1, 3]);
		const again = obby.rejoin(visitor, lively).press("MenuButton");
		expectSame([sound(again, "music 1").get("Volume"), sound(again, "button").get("_Plays")], [0, 1]);
		again.press("Settings", "MusicMuted", "EffectsMuted").dieAndRespawn();
		expectSame([sound(again, "music 1").get("Volume"), sound(again, "death").get("_Plays") ?? 0], [0.25, 0]);
	});
};
