import { Workspace } from "@rbxts/services";
import Vide from "@rbxts/vide";
import { config } from "shared/config";
import { type DailyReward, dailyReward } from "shared/features/daily";
import { remotes } from "shared/remotes";
import { text } from "shared/text";
import { addPage } from "../hud/menu";
import { Offer, Paragraph } from "../hud/parts";
import { useSaved } from "../hud/sources";

function Rows(): Vide.Node {
	const [day, streak] = [useSaved("DailyDay"), useSaved("DailyStreak")];
	const reward = (): DailyReward | undefined => dailyReward(day(), streak(), Workspace.GetServerTimeNow());
	return [
		<Paragraph text={() => text.daily.streak(reward() ? reward()!.streak - 1 : streak())} />,
		<Offer
			name="Claim"
			isOpen={() => reward() !== undefined}
			label={() => text.daily.claim(reward()?.coins)}
			onTake={() => remotes.claimDaily.send(undefined)}
		/>,
	];
}

export function startDaily(): void {
	if (config.daily.enabled) addPage({ name: "Daily", title: text.daily.title, rows: Rows });
}
