/// <reference types="@rbxts/testez/globals" />
import { courseNameOf, partsOf, portalTarget, readCoin, readPortal, Tag } from "shared/for-tools";
import { Survey } from "tools/bot/survey";
import { Terrain } from "tools/bot/terrain";
import { playtest } from "tools/playtest/playtest";
import { expectBetween, expectSame } from "tools/testing/expect";
import { canWalk, collisions, shipped, tightLegs } from "tools/testing/generated";
import { Studio } from "tools/testing/places";
import { checkPlace } from "../check";
import { generateCourse } from ".";
import { generateShippedPlace } from "./shipped";

const COURSES = ["Main", "Sprint", "Tower"];

function shippedPlace(): Studio {
	const studio = new Studio();
	generateShippedPlace(studio.file, shipped.stages, shipped.seed);
	return studio;
}

function stepOf(portal: Instance): BasePart {
	return portal.FindFirstChild("Step") as BasePart;
}

/** Each portal as "folder > where it leads". */
function portalsOf(survey: Survey): string[] {
	const hasLobby = !survey.tagged(Tag.lobbySpawn).isEmpty();
	return survey
		.tagged(Tag.portal)
		.map((portal) => `${courseNameOf(portal)} > ${readPortal(portal, survey.courses, hasLobby, () => {}) ?? "nowhere"}`)
		.sort();
}

/** What saves know of Main. */
function savedNames(studio: Studio): string[] {
	const survey = new Survey(studio.file);
	const coins = survey.tagged(Tag.coin).filter((coin) => courseNameOf(coin) === "Main");
	return [
		...survey.courses[0].stages.map(([{ order, part }]) => `${order} at ${part.CFrame.Position}`),
		...coins.map((coin) => readCoin(coin, () => {})!.identity).sort(),
	];
}

export = () => {
	it("forgives a thumb for ten stages, and then gets harder with each tier, with no spike", () => {
		const studio = shippedPlace();
		const { legs } = checkPlace(studio.file, studio.roots);
		const tiers = [0, 1, 2, 3, 4].map((tier) =>
			legs.filter(({ course, stage }) => course === "Main" && (stage - 2).idiv(10) === tier),
		);
		const means = tiers.map((tier) => tier.reduce((sum, { difficulty }) => sum + difficulty!, 0) / tier.size());
		expectBetween(math.max(...tiers[0].map(({ thumb }) => thumb!)), 0, 0.1);
		expectSame([means, means[4] > means[0]], [[...means].sort(), true]);
		expectSame(
			legs.filter(({ isSpike }) => isSpike === true),
			[],
		);
	});

	it("has three courses and a lobby, each in one folder, with no fault", () => {
		const studio = shippedPlace();
		const { problems, router } = checkPlace(studio.file, studio.roots);
		const { survey } = router.terrain;
		expectSame(
			problems.map(({ message }) => message),
			[],
		);
		expectSame(
			survey.courses.map(({ name, stages, isTower, reward, holders }) => [
				name,
				stages.size(),
				isTower,
				reward,
				holders.map((holder) => holder.GetFullName()),
			]),
			[
				["Main", shipped.stages, false, 0, ["Workspace.Main"]],
				["Sprint", 6, false, 5, ["Workspace.Sprint"]],
				["Tower", 4, true, 20, ["Workspace.Tower"]],
			],
		);
		expectSame(
			survey
				.tagged(Tag.leaderboard)
				.map((board) => `${courseNameOf(board)} ${board.GetAttribute("Board")}`)
				.sort(),
			["Main BestTime", "Main Wins", "Sprint BestTime", "Tower BestTime"],
		);
		expectBetween(partsOf(studio.workspace).size(), 1, 2100);
	});

	it("is walked whole by the bot", () => {
		const { report } = playtest(shippedPlace().save());
		const walkedWhole = (name: string, stages: number): object => {
			return { name, stages, finished: true, walked: stages - 1, carried: 0 };
		};
		expectSame(
			[report.courses, report.errors, report.warnings],
			[[walkedWhole("Main", shipped.stages), walkedWhole("Sprint", 6), walkedWhole("Tower", 4)], [], []],
		);
	});

	it("keeps Main's pads and coins where a plain course has them", () => {
		const plain = new Studio();
		generateCourse(plain.file, shipped.stages, shipped.seed);
		expectSame(savedNames(shippedPlace()), savedNames(plain));
	});

	it("keeps the courses out of one another", () => {
		const studio = shippedPlace();
		for (const name of ["Lobby", "Sea"]) studio.workspace.FindFirstChild(name)!.Destroy();
		expectSame(collisions(new Terrain(new Survey(studio.file)), studio.workspace), []);
	});

	it("leaves a margin on every leg", () => expectSame(tightLegs(shippedPlace().file), []));

	it("has Main's first pad straight ahead of the spawn, under three seconds away", () => {
		const survey = new Survey(shippedPlace().file);
		const spawn = survey.tagged(Tag.lobbySpawn)[0] as BasePart;
		const [{ part }] = survey.courses[0].stages[0];
		const { X, Y, Z } = spawn.CFrame.PointToObjectSpace(part.CFrame.Position);
		expectBetween(math.abs(X) + math.abs(Y), 0, 1);
		expectBetween(-Z, 10, 3 * 16);
		expect(canWalk(survey.place, spawn, part)).to.equal(true);
	});

	it("has portals that can be walked to from the spawn, and from each finish", () => {
		const survey = new Survey(shippedPlace().file);
		expect(survey.tagged(Tag.portal).size()).to.equal(6);
		for (const portal of survey.tagged(Tag.portal)) {
			const { stages } = survey.courses[COURSES.indexOf(courseNameOf(portal))];
			const isWayBack = portalTarget(portal) === "Lobby";
			const from = isWayBack ? stages[stages.size() - 1][0].part : (survey.tagged(Tag.lobbySpawn)[0] as BasePart);
			expectBetween(stepOf(portal).CFrame.Position.sub(from.CFrame.Position).Magnitude, 18, 35);
			expect(canWalk(survey.place, from, stepOf(portal))).to.equal(true);
		}
	});

	for (const deleted of COURSES) {
		it(`has no fault, and nothing of ${deleted}, once that folder is deleted`, () => {
			const studio = shippedPlace();
			studio.workspace.FindFirstChild(deleted)!.Destroy();
			const { problems, router } = checkPlace(studio.file, studio.roots);
			const { survey } = router.terrain;
			const [first, second] = COURSES.filter((name) => name !== deleted);
			expectSame(
				[problems.map(({ message }) => message), portalsOf(survey)],
				[[], [`${first} > Lobby`, `${first} > ${first}`, `${second} > Lobby`, `${second} > ${second}`]],
			);
			expect(survey.tagged(Tag.leaderboard).some((board) => courseNameOf(board) === deleted)).to.equal(false);
		});
	}

	it("lets the maker's own LobbySpawn take the place of the lobby", () => {
		const studio = shippedPlace();
		const before = portalsOf(new Survey(studio.file));
		studio.workspace.FindFirstChild("Lobby")!.Destroy();
		expect(portalsOf(new Survey(studio.file)).includes("Main > nowhere")).to.equal(true);
		studio.copy("LobbySpawn", "Mine", [0, 500, 0]);
		expectSame(portalsOf(new Survey(studio.file)), before);
	});
};
