import { Workspace } from "@rbxts/services";
import { t } from "@rbxts/t";
import Vide, { cleanup, For, source } from "@rbxts/vide";
import { offerCall, offerEvent, offerValue } from "client/api/offered";
import { isPageOpen, type Page } from "client/hud/menu";
import { notify } from "client/hud/notices";
import { Border, Cap, Corner, Offer, Paragraph } from "client/hud/parts";
import { useAttribute, useForGood } from "client/hud/sources";
import { addPageOnce, RewardRow } from "optional/libraries/client/rewards";
import type { Grants } from "optional/libraries/shared/rewards/grants";
import { HAS_CODES, type Outcome } from "optional/shared/codes";
import { remotes } from "shared/remotes";
import { text } from "shared/text";
import { theme } from "shared/theme";
import { demand } from "shared/util/luau-call";
import { Signal } from "shared/util/signal";

interface Answer {
	readonly Outcome: Outcome;
	readonly Message: string;
	readonly Reward?: Grants;
}

const ICON = "🎫";
const TEXT_SIZE = 20;

const answered = new Signal<[answer: Answer]>();

function redeemCode(typed: unknown): void {
	demand(typeIs(typed, "string"), "the code must be text", typed);
	remotes.redeemCode.send(typed);
}

function Rows(): Vide.Node {
	const answer = source<Answer>();
	cleanup(answered.connect(answer));
	const rewards = (): Grants[] => (answer()?.Reward ? [answer()!.Reward!] : []);
	let box: TextBox;
	cleanup(answered.connect(({ Outcome }) => Outcome === "Redeemed" && (box.Text = "")));
	return [
		<textbox
			Name="CodeBox"
			BackgroundColor3={theme.colors.outline}
			ClearTextOnFocus={false}
			Font={theme.font}
			LayoutOrder={-2}
			PlaceholderColor3={theme.colors.quiet}
			PlaceholderText={text.codes.placeholder}
			Size={new UDim2(1, 0, 0, theme.touch)}
			Text=""
			TextColor3={theme.colors.text}
			TextSize={TEXT_SIZE}
			TextTruncate={Enum.TextTruncate.AtEnd}
			FocusLost={(isEntered) => isEntered && redeemCode(box.Text)}
			action={(made) => (box = made)}
		>
			<Corner />
			<Border />
			<Cap size={TEXT_SIZE} />
		</textbox>,
		<Offer name="Redeem" label={() => text.codes.redeem} onTake={() => redeemCode(box.Text)} order={-1} />,
		<Paragraph text={() => answer()?.Message ?? text.codes.hint} />,
		<For each={rewards}>{(grants) => <RewardRow grants={grants} order={1} />}</For>,
	];
}

export function startCodes(): void {
	const page: Page = { name: "Codes", order: 64, icon: ICON, title: text.codes.title, rows: Rows };
	const hasCodes = useForGood(() => useAttribute(Workspace, HAS_CODES, t.boolean, false));
	addPageOnce(hasCodes, page);

	remotes.codeAnswered.listen(({ outcome, grants }) => {
		const message = text.codes.outcomes[outcome];
		if (!isPageOpen(page)) notify({ message, icon: ICON });
		answered.fire({ Outcome: outcome, Message: message, Reward: grants });
	});

	offerValue("HasCodes", hasCodes);
	offerCall("RedeemCode(text)", redeemCode);
	offerEvent("CodeAnswered", answered);
}
