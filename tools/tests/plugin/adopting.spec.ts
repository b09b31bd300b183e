/// <reference types="@rbxts/testez/globals" />
import { adopt } from "tools/place/adopt";
import { said } from "tools/testing/built";
import { Desk } from "tools/testing/desk";
import { asOneStep, orders } from "tools/testing/edits";
import { contains, expectSame, expectText } from "tools/testing/expect";
import { Studio, todaysCode } from "tools/testing/places";

const STATS = `game.Players.PlayerAdded:Connect(function(player)
	local stats = Instance.new("Folder") stats.Name = "leaderstats" stats.Parent = player
end)`;
const LAVA = "script.Parent.Touched:Connect(function(hit) hit.Parent:BreakJoints() end)";

function withoutGame(build: (studio: Studio) => void): Studio {
	const studio = new Studio();
	while (!studio.roots.isEmpty()) studio.roots.pop()!.Destroy();
	build(studio);
	return studio;
}

function tutorialObby(studio: Studio, nameOf: (number: number) => string): void {
	studio.part("SpawnLocation", [0, 10, 0], [6, 1, 6], "SpawnLocation");
	for (const number of [3, 1, 2])
		studio.part(nameOf(number), [0, 10, -12 * number], [6, 1, 6]).Parent = studio.folder("Checkpoints");
	studio.script("Stats", studio.file.GetService("ServerScriptService"), STATS);
	studio.script("Burn", studio.part("Lava", [20, 10, 0]), LAVA);
}

export = () => {
	for (const [kind, nameOf] of pairs({ numbered: (n: number) => `${n}`, unnumbered: () => "Checkpoint" })) {
		it(`shows what it found among ${kind} pads, and then does what the command does`, () => {
			const place = () => withoutGame((studio) => tutorialObby(studio, nameOf));
			const desk = new Desk(place().save()).press("FindCheckpoints");
			expectText(
				desk.words(),
				"pads in Workspace.Checkpoints",
				"ServerScriptService.Stats: it makes its own leaderstats",
			);
			expectSame([desk.studio.history.done.size(), desk.press("SelectPads").studio.selection().size()], [0, 4]);
			asOneStep(desk, () => desk.press("Install"));

			const { checkpoints } = adopt(place().file, todaysCode());
			const pads = desk
				.find("Workspace")
				.GetDescendants()
				.filter((pad): pad is Part => pad.HasTag("Checkpoint"));
			const byOrder = pads
				.sort((a, b) => a.Position.Z > b.Position.Z)
				.map((pad) => pad.GetAttribute("Order") as number);
			expectSame(
				byOrder,
				checkpoints.map(({ order }) => order),
			);
			expectSame(
				["Stats", "Burn"].map((name) => desk.find<Script>(name).Enabled),
				[false, true],
			);
			expectText(desk.words(), "4 stages, and no faults");
			const server = desk.studio.play();
			desk.world.run(5);
			expectSame([desk.world.faults, server.guests[0].player.GetAttribute("Stage")], [[], 1]);
		});
	}

	it("warns that old saves end with the script that kept them", () => {
		const words = (source: string) =>
			new Desk(
				withoutGame((studio) => {
					tutorialObby(studio, tostring);
					studio.script("More", studio.workspace, source);
				}).save(),
			)
				.press("FindCheckpoints")
				.words();
		const saving = `${STATS} local store = game:GetService("DataStoreService")`;
		expectSame(
			[saving, STATS].map((source) => contains(words(source), "start again at stage 1")),
			[true, false],
		);
	});

	it("asks again if the place has changed since it looked", () => {
		const desk = new Desk(withoutGame((studio) => tutorialObby(studio, tostring)).save()).press("FindCheckpoints");
		desk.byHand(() => desk.find("3").Destroy());
		expectText(said(desk.press("Install")), "Nothing was changed", "has changed since");
		expect(orders(desk.press("Install")).size()).to.equal(3);
	});

	it("doubts aloud, with no word of the command's flags", () => {
		const desk = new Desk(withoutGame((studio) => studio.part("Checkpoint", [0, 10, 0], [6, 1, 6])).save());
		const words = desk.press("FindCheckpoints").words();
		expectSame([contains(words, "Not sure"), contains(words, "--")], [true, false]);
	});

	it("installs into a place with only a baseplate, and starts a course clear of that", () => {
		const desk = new Desk(withoutGame((studio) => studio.part("Baseplate", [0, 0, 0], [512, 20, 512])).save());
		expectText(desk.press("FindCheckpoints").words(), "Nothing here looks like a checkpoint");
		desk.press("Install", "BuildTab", "StartWithLobby", "Add Stairs", "CourseTab");
		expectText(desk.words(), "2 stages, and no faults");
	});
};
