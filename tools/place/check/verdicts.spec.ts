/// <reference types="@rbxts/testez/globals" />
import { Router } from "tools/bot/router";
import { Survey } from "tools/bot/survey";
import { Terrain } from "tools/bot/terrain";
import { legJudge } from "tools/check/legs";
import { buildLeg } from "tools/testing/chart-legs";
import { expectSame, expectText } from "tools/testing/expect";
import { Studio } from "tools/testing/places";
import { checkPlace } from ".";

const check = ({ file, roots }: Studio) => checkPlace(file, roots);
const verdicts = (studio: Studio) => check(studio).legs.map(({ verdict }) => verdict);

/** Pads of 6 by 6 along -z, with these gaps. */
function gaps(...studs: number[]): Studio {
	const studio = new Studio();
	let z = 0;
	[0, ...studs].forEach((gap, index) => {
		z -= gap + 6;
		studio.pad(index + 1, [0, 10, z]).Size = new Vector3(6, 1, 6);
	});
	return studio;
}

function wallBefore(studio: Studio, pad: string, width: number, studs = 3.5): Studio {
	studio.part("Wall", [0, 24, studio.find(pad).CFrame.Z + studs], [width, 15, 1]);
	return studio;
}

export = () => {
	it("a level gap of 12 or 13.2 takes a good player (F)", () =>
		expectSame(verdicts(gaps(9, 12, 13.2, 16)), ["fine", "hard-jump", "hard-jump", "unreachable"]));

	it("a leg has the same verdict and difficulty, whatever comes before it", () => {
		const last = (studio: Studio) => {
			const { verdict, difficulty } = check(studio).legs.pop()!;
			return [verdict, difficulty ?? "none"];
		};
		const afterWraparounds = (gap: number) => wallBefore(wallBefore(gaps(1, 1, gap), "Pad2", 6), "Pad3", 6);
		expectSame(verdicts(afterWraparounds(20)), ["fine", "fine", "unreachable"]);
		for (const gap of [8, 20]) expectSame(last(afterWraparounds(gap)), last(gaps(gap)));
	});

	it("a leg to a Model whose roof and floor are equally far off has the same verdict every time", () => {
		const verdictOnce = () => {
			const studio = gaps();
			const hut = new Instance("Model");
			hut.Parent = studio.workspace;
			hut.AddTag("Checkpoint");
			hut.SetAttribute("Order", 2);
			studio.part("Roof", [0, 19.4, -17.5], [10, 1, 10]).Parent = hut;
			studio.part("Floor", [0, 6.4, -17.5], [7, 1, 7]).Parent = hut;
			return verdicts(studio)[0];
		};
		expect(new Set(table.create(8, 0).map(verdictOnce)).size()).to.equal(1);
	});

	it("a truss or a script that cannot help does not soften an impossible leg", () => {
		const studio = gaps(40);
		studio.part("Truss", [0, 30, 2], [2, 20, 2], "TrussPart");
		studio.script("Glow", studio.part("Lamp", [0, 20, -30], [1, 1, 1]), "script.Parent.Transparency = 0.5");
		studio.find("Lamp").CanCollide = false;
		studio.find("Pad2").CFrame = new CFrame(0, 9.5, -70);
		expectSame(verdicts(studio), ["unreachable"]);
	});

	it("a portal whose script is cloned into it is named", () => {
		const studio = gaps(200);
		studio.part("Gateway", [8, 10, -6]);
		const source = "script.Teleport:Clone().Parent = workspace.Gateway";
		const setUp = studio.script("SetUp", studio.file.GetService("ServerScriptService"), source);
		const teleport = "script.Parent.Touched:Connect(function(hit) hit.Parent:MoveTo(Vector3.new(0, 14, -212)) end)";
		studio.script("Teleport", setUp, teleport).Disabled = true;
		const [{ code, message }] = check(studio).problems;
		expect(code).to.equal("not-proven");
		expectText(message, "Teleport");
	});

	it("a door that a script opens is named", () => {
		const studio = wallBefore(gaps(6), "Pad2", 60, 8);
		const source = "script.Parent.ClickDetector.MouseClick:Connect(function() script.Parent.CanCollide = false end)";
		studio.script("Open", studio.find("Wall"), source);
		expectText(check(studio).problems[0].message, "not proven", "may open Workspace.Wall");
	});

	it("of several doors, the one on the leg is named", () => {
		const studio = gaps(6, 6);
		const sources = ["script.Parent.CFrame += Vector3.yAxis * 20", "script.Parent.CanCollide = false"];
		sources.forEach((source, index) => {
			const door = studio.part(`Door${index + 1}`, [0, 30, -12 - 12 * index], [60, 40, 1]);
			studio.script("Open", door, `script.Parent.ClickDetector.MouseClick:Connect(function() ${source} end)`);
		});
		const [first, second] = check(studio).problems;
		expectText(first.message, "Door1.Open");
		expectText(second.message, "Door2.Open");
	});

	it("a search that runs out says so, and does not call the leg impossible", () => {
		const studio = wallBefore(gaps(30), "Pad2", 400, 15);
		studio.part("Field", [0, 9.9, -20], [100, 1, 60]);
		const terrain = new Terrain(new Survey(studio.file));
		const [[from], to] = terrain.survey.courses[0].stages;
		const { problem } = legJudge(new Router(terrain, 0.001), [])(from, to);
		expect(problem!.code).to.equal("not-proven");
		expectText(problem!.message, "the search ran out");
		expectSame(verdicts(studio), ["unreachable"]);
	});

	describe("Tested", () => {
		function tested(gap: number, value: (mark: string) => string | boolean): Studio {
			const studio = gaps(gap);
			const [mark] = check(studio).problems[0].message.match("leg%-%x+");
			studio.find("Pad2").SetAttribute("Tested", value(mark as string));
			return studio;
		}
		function moved(studio: Studio, pad: string, studs: number): Studio {
			studio.find(pad).CFrame = studio.find(pad).CFrame.add(new Vector3(0, 0, -studs));
			return studio;
		}
		const own = (mark: string) => mark;

		it("as true holds until the leg is plainly impossible", () => {
			expectSame(
				verdicts(
					moved(
						tested(12, () => true),
						"Pad2",
						1,
					),
				),
				["tested"],
			);
			const { problems } = check(
				moved(
					tested(12, () => true),
					"Pad2",
					200,
				),
			);
			expectSame(
				problems.map(({ severity, code }) => `${severity} ${code}`),
				["warning stale-test"],
			);
		});

		it("as the leg's mark holds whatever the tools think, and goes stale when the leg changes", () => {
			expectSame(verdicts(tested(30, (mark) => mark.upper())), ["tested"]);
			expectSame(verdicts(moved(moved(tested(12, own), "Pad1", 64), "Pad2", 64)), ["tested"]);
			expectText(check(moved(tested(12, own), "Pad2", 1)).problems[0].message, "has changed since");
		});

		it("holds when the next stage is built", () => {
			const studio = tested(12, own);
			studio.part("Next", [0, 10, -33]);
			studio.part("Aside", [9, 10, -24]);
			expectSame(verdicts(studio), ["tested"]);
		});

		it("goes stale when a long wall, whose middle is far off, grows across the leg", () => {
			const studio = gaps(12);
			const wall = studio.part("Wall", [-40, 40, -15], [70, 60, 1]);
			const [mark] = check(studio).problems[0].message.match("leg%-%x+");
			studio.find("Pad2").SetAttribute("Tested", mark as string);
			wall.Size = new Vector3(110, 60, 1);
			expectText(check(studio).problems[0].message, "has changed since", "Workspace.Wall is in the way");
		});
	});

	describe("difficulty", () => {
		function ratingOf(kind: string) {
			const studio = new Studio();
			buildLeg(studio, kind, true);
			return check(studio).legs[0];
		}

		it("rises with the gap and as the landing shrinks, and a thumb fails more often than a keyboard", () => {
			for (const kinds of [
				["a gap of 4", "a gap of 9.5"],
				["a zigzag", "tiny jumps"],
			]) {
				const [easy, hard] = kinds.map(ratingOf);
				expectSame([kinds, easy.difficulty! < hard.difficulty!, hard.keyboard! < hard.thumb!], [kinds, true, true]);
			}
			expect(ratingOf("a gap of 4").difficulty).to.equal(0);
		});

		it("names a spike and its jump, and no stage of a course that is hard all along", () => {
			const withPosts = (...stages: number[]) => {
				const studio = gaps(...table.create(7, 0).map((_, index) => (stages.includes(index + 2) ? 24 : 3)));
				for (const stage of stages) {
					const z = studio.find(`Pad${stage}`).CFrame.Z;
					for (const offset of [9, 15, 21]) studio.part("Post", [0, 10, z + offset], [0.4, 1, 0.4]);
				}
				return check(studio).legs.filter(({ isSpike }) => isSpike === true);
			};
			const spikes = withPosts(5);
			expectSame(
				spikes.map(({ stage }) => stage),
				[5],
			);
			expectText(spikes[0].hardestJump!, "Workspace.Post");
			expectSame(withPosts(2, 3, 4, 5, 6, 7, 8), []);
		});
	});
};
