/// <reference types="@rbxts/testez/globals" />
import { expectSame, expectText } from "tools/testing/expect";
import { everyWarning } from "tools/testing/luau";
import { placeOf } from "tools/testing/places";
import { scenarios } from "tools/testing/scenario";
import { addCourse, addLobby, climbIn, travel, whereabouts } from "tools/testing/worlds";

const [sample] = lune.fs.readFile("docs/courses.md").match("```lua\r?\n(.-)```");

export = () => {
	scenarios(it, undefined, "timer")(
		"the lobby and the script of docs/courses.md do what the page says",
		(obby) => {
			const visitor = travel(obby.join(), "Ice");
			expect(visitor.notice()).to.equal("Finish Lava first");
			climbIn(travel(visitor, "Lava"), "Lava", 1, 3);
			expectText(visitor.notice(), "Lava took you");
			expect(whereabouts(visitor.walk([0, 0], 4))).to.equal("Lobby 3 on Spawn");
			travel(visitor, "Ice").dropOn("Ice2");
			for (const _ of $range(1, 9)) visitor.dieAndRespawn().walk([0, 0], 1);
			expect(whereabouts(visitor)).to.equal("Ice 2 on Ice2");
			expect(whereabouts(visitor.dieAndRespawn())).to.equal("Ice 1 on Ice1");
			expectSame([climbIn(visitor, "Ice", 2, 3).coins(), everyWarning(obby)], [50, ""]);
		},
		placeOf((studio) => {
			addLobby(studio, "Lava", "Ice");
			addCourse(studio, "Lava", 60, 3);
			addCourse(studio, "Ice", 120, 3, { Requires: "Lava", Reward: 50 });
			studio.script("Script", studio.file.GetService("ServerScriptService"), sample as string);
		}),
	);
};
