/// <reference types="@rbxts/testez/globals" />
import { expectSame } from "tools/testing/expect";
import { onChat, printed, withScripts } from "tools/testing/luau";
import { scenarios } from "tools/testing/scenario";

export = () => {
	for (const rejoins of [false, true]) {
		scenarios(it, undefined, "rebirth")(
			`a PerRun field that is defined after a rebirth is reset, once${rejoins ? ", on the next server" : ""}`,
			(obby) => {
				obby.seed({ Checkpoint: 5, RunGems: 30, Gems: 30 });
				let visitor = obby.join();
				obby.run(1);
				visitor.remote("Rebirth").FireServer();
				obby.run(1);
				if (rejoins) visitor = obby.rejoin(visitor);
				visitor.guest.chat("define");
				obby.run(1);
				obby.rejoin(visitor).guest.chat("define");
				obby.run(1);
				expectSame([obby.record()!.Data.Rebirths, printed(obby)], [1, "0 30|1 30"]);
			},
			withScripts(
				onChat(`Obby.DefineField("RunGems", 0, { PerRun = true, Counter = true }) Obby.DefineField("Gems", 0)
					Obby.Edit(player, function(data) print(data.RunGems, data.Gems) data.RunGems += 1 end)`),
			),
		);
	}
};
