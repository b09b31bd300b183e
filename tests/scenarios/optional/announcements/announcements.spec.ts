/// <reference types="@rbxts/testez/globals" />
import { expectSame } from "tools/testing/expect";
import { threeStages } from "tools/testing/places";
import { scenarios } from "tools/testing/scenario";

export = () => {
	const scenario = scenarios(it, threeStages, "announcements");

	scenario("the others hear of a finish", (obby) => {
		const [winner, other] = [obby.join(), obby.join(2)];
		winner.climb(2, 3);
		expectSame([other.notice(), winner.notice()], [`${winner.player.DisplayName} finished the course!`, ""]);
	});

	scenario("nobody hears of a finish that was too fast to believe", (obby) => {
		obby.seed({ Checkpoint: 2, RunMarks: { rushed: true } });
		const [winner, other] = [obby.join(), obby.join(2)];
		expectSame([winner.climb(3, 3).stage(), other.notice()], [3, ""]);
	});
};
