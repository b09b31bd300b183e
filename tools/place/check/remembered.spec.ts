/// <reference types="@rbxts/testez/globals" />
import { Router } from "tools/bot/router";
import { Survey } from "tools/bot/survey";
import { Terrain } from "tools/bot/terrain";
import { foreignScripts } from "tools/check/foreign-scripts";
import { type JudgeLeg, legJudge } from "tools/check/legs";
import { expectSame } from "tools/testing/expect";
import { Studio } from "tools/testing/places";
import { remembering } from "./remembered";

const FOLDER = "out/remembered-spec";

/** Two legs that lie far apart. The second is over a stone. */
function build(): Studio {
	const studio = new Studio();
	[0, -12, -1000, -1026].forEach((z, index) => studio.pad(index + 1, [0, 10, z]));
	studio.part("Stone", [0, 10, -1013]);
	studio.copy("Mover", "Ferry", [40, 10, -1013]);
	return studio;
}

/** Of the first leg and the last: whether it was searched, and its verdict. */
function judged({ file, roots }: Studio): string[] {
	const [terrain, scripts] = [new Terrain(new Survey(file)), foreignScripts(file, roots)];
	const search = legJudge(new Router(terrain), scripts);
	let how = "";
	const counted: JudgeLeg = (from, to) => {
		how = "searched";
		return search(from, to);
	};
	const judge = remembering(counted, terrain, scripts, FOLDER);
	const { stages } = terrain.survey.courses[0];
	return [1, 3].map((index) => {
		how = "known";
		const { problem, difficulty } = judge(stages[index - 1][0], stages[index]);
		assert(!problem || problem.instance === stages[index][0].instance);
		return `${how} ${problem?.code ?? (difficulty ? "fine" : "tested")}`;
	});
}

const EDITS: Record<string, [edit: (studio: Studio) => unknown, expected: string[]]> = {
	nothing: [() => {}, ["known fine", "known fine"]],
	"a part that is deleted": [(s) => s.find("Stone").Destroy(), ["known fine", "searched unreachable"]],
	"a part that is no longer solid": [
		(s) => (s.find("Stone").CanCollide = false),
		["known fine", "searched unreachable"],
	],
	"a part that has moved": [
		(s) => (s.find("Stone").CFrame = new CFrame(1, 9.5, -1013)),
		["known fine", "searched fine"],
	],
	"a new hazard": [(s) => s.find("Stone").AddTag("Kill"), ["searched fine", "searched unreachable"]],
	"an obstacle's attribute": [(s) => s.find("Ferry").SetAttribute("Phase", 0.5), ["searched fine", "searched fine"]],
	"the gravity": [(s) => (s.workspace.Gravity = 190), ["searched fine", "searched fine"]],
	"a script": [(s) => s.script("New", s.workspace, "print(1)"), ["searched fine", "searched fine"]],
	"a Tested attribute": [(s) => s.find("Pad4").SetAttribute("Tested", true), ["known fine", "searched fine"]],
	"a damaged file": [
		() => lune.fs.readDir(FOLDER).forEach((name) => lune.fs.writeFile(`${FOLDER}/${name}`, '{"leg":')),
		["searched fine", "searched fine"],
	],
};

export = () => {
	for (const [name, [edit, expected]] of pairs(EDITS)) {
		it(`searches again what it must after ${name}`, () => {
			if (lune.fs.isDir(FOLDER)) lune.fs.removeDir(FOLDER);
			lune.fs.writeDir(FOLDER);
			const studio = build();
			expectSame(judged(studio), ["searched fine", "searched fine"]);
			edit(studio);
			expectSame(judged(studio), expected);
			expectSame(
				judged(studio),
				expected.map((result) => result.gsub("searched", "known")[0]),
			);
			lune.fs.removeDir(FOLDER);
		});
	}
};
