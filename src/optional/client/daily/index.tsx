import Vide, { derive } from "@rbxts/vide";
import { offerCall, offerValue } from "client/api/offered";
import { Cards } from "client/hud/grid";
import { addPage } from "client/hud/menu";
import { Label, Offer, Panel, Paragraph } from "client/hud/parts";
import { useClock, useForGood, useSaved, useSaveStatus } from "client/hud/sources";
import { useConfig } from "client/settings/use-config";
import { config } from "shared/config";
import { type DailyReward, dailyReward } from "optional/shared/daily/reward";
import { remotes } from "shared/remotes";
import { text } from "shared/text";
import { theme } from "shared/theme";
import { demand } from "shared/util/luau-call";

const DAYS_SHOWN = 5;

/** What the days around today pay. */
function Days({ streak }: { streak: () => number }): Vide.Node {
	const coins = useConfig(() => config.daily.coins);
	const days = table.create(DAYS_SHOWN, 0).map((_, index) => {
		const day = (): number => math.max(0, streak() - DAYS_SHOWN + 2) + index + 1;
		return (
			<Panel
				Name="Day"
				BackgroundColor3={() => (day() <= streak() ? theme.colors.good : theme.colors.track)}
				LayoutOrder={index}
			>
				<Label Size={new UDim2(1, 0, 0, 22)} Text={() => text.daily.day(day())} TextSize={14} />
				<Label
					Position={UDim2.fromOffset(0, 23)}
					Size={new UDim2(1, 0, 0, 22)}
					Text={() => text.amount(coins()[math.min(day(), coins().size()) - 1])}
					TextColor3={theme.colors.coin}
					TextScaled
				/>
			</Panel>
		) as Instance;
	});
	return (
		<Cards columns={DAYS_SHOWN} height={52}>
			{days}
		</Cards>
	);
}

/** What the player can claim now, if anything. */
function useReward(): () => DailyReward | undefined {
	const [day, streak, now, status] = [useSaved("DailyDay"), useSaved("DailyStreak"), useClock(), useSaveStatus()];
	return useConfig(() => (status() === "loading" ? undefined : dailyReward(day(), streak(), now())));
}

function claim(shownCoins: unknown): void {
	demand(typeIs(shownCoins, "number"), "it needs the coins that the player was shown", shownCoins);
	remotes.claimDaily.send(undefined, shownCoins);
}

function Rows(): Vide.Node {
	const [reward, streak] = [useReward(), useSaved("DailyStreak")];
	const daysClaimed = (): number => (reward() ? reward()!.streak - 1 : streak());
	return [
		<Paragraph text={() => text.daily.streak(daysClaimed())} />,
		<Days streak={daysClaimed} />,
		<Offer
			name="Claim"
			isOpen={() => reward() !== undefined}
			label={() => text.daily.claim(reward()?.coins)}
			onTake={() => claim(reward()?.coins)}
		/>,
	];
}

export function startDaily(): void {
	const coinsWaiting = useForGood(() => {
		const reward = config.daily.enabled ? useReward() : undefined;
		return derive(() => reward?.()?.coins);
	});
	offerValue("DailyCoins", coinsWaiting);
	offerCall("ClaimDaily(shownCoins)", claim);
	if (!config.daily.enabled) return;
	const hasNews = (): boolean => coinsWaiting() !== undefined;
	addPage({ name: "Daily", order: 60, title: text.daily.title, rows: Rows, hasNews });
}
