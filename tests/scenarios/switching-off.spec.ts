/// <reference types="@rbxts/testez/globals" />
import { expectSame } from "tools/testing/expect";
import { placeOf } from "tools/testing/places";
import { scenarios } from "tools/testing/scenario";

const SWITCHED = ["rebirth", "timer", "ghost", "boards", "shop", "daily", "analytics"] as const;
const withBoard = placeOf((studio) => studio.row(3).copy("Leaderboard", "Board", [-20, 15, 0]));

export = () => {
	const scenario = scenarios(it, withBoard, ...SWITCHED);

	for (const enabled of [true, false]) {
		scenario(`features that are switched ${enabled ? "on show and work" : "off neither show nor act"}`, (obby) => {
			obby.seed({ Coins: 25 });
			obby.start({
				config: (config) => [...SWITCHED, "coils" as const].forEach((feature) => (config[feature].enabled = enabled)),
			});
			const visitor = obby.join().dropOn("Pad1").climb(2, 3).press("MenuButton");
			const shown = ["Rebirth", "Timer", "Ghost", "Shop", "Daily"].map((name) => visitor.isShown(name));
			visitor.remote("BuyTrail").FireServer("mint");
			obby.run(2);
			visitor.remote("ClaimDaily").FireServer();
			obby.run(2);
			visitor.leave();

			const { Checkpoint, Wins, BestSeconds, Trail, DailyStreak } = obby.record()!.Data;
			const acted = [
				Wins === 1,
				BestSeconds !== undefined,
				obby.cloud.calls.some(({ key }) => key === "Ghost_1"),
				obby.cloud.calls.some(({ method }) => method === "GetSortedAsync"),
				Trail === "mint",
				DailyStreak === 1,
				!obby.cloud.analytics.isEmpty(),
			];
			expectSame([Checkpoint, shown, acted], [3, shown.map(() => enabled), SWITCHED.map(() => enabled)]);
		});
	}
};
