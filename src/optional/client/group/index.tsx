import { GroupService, Players } from "@rbxts/services";
import Vide, { cleanup, For, source } from "@rbxts/vide";
import { offerCall, offerEvent, offerValue } from "client/api/offered";
import { isPageOpen, type Page } from "client/hud/menu";
import { notify } from "client/hud/notices";
import { Offer, Paragraph } from "client/hud/parts";
import { useForGood, useSaved } from "client/hud/sources";
import { addPageOnce, currentConfig, RewardRow } from "optional/libraries/client/rewards";
import { isFilledIn, markOf, type Outcome } from "optional/shared/group";
import { remotes } from "shared/remotes";
import { text } from "shared/text";
import { Signal } from "shared/util/signal";

const ICON = "👥";

const answered = new Signal<[answer: { readonly Outcome: Outcome; readonly Message: string }]>();
const claimed = useForGood(() => useSaved("ObbyClaimed"));
let isAsking = false;

function canClaim(): boolean {
	const { group } = currentConfig();
	return isFilledIn(group) && !claimed().has(markOf(group));
}

/** Roblox offers the group to someone who is not in it. Whatever comes of that, the server decides. */
function askToJoin(groupId: number): void {
	const shown = currentConfig().group.grants;
	isAsking = true;
	pcall(() => Players.LocalPlayer.IsInGroupAsync(groupId) || GroupService.PromptJoinAsync(groupId));
	isAsking = false;
	remotes.claimGroupReward.send(undefined, shown);
}

function claimGroupReward(): void {
	if (canClaim() && !isAsking) task.spawn(askToJoin, currentConfig().group.id);
}

function Rows(): Vide.Node {
	const message = source(text.group.about);
	cleanup(answered.connect(({ Message }) => message(Message)));
	const label = (): string => (canClaim() ? text.group.claim : text.group.claimed);
	return [
		<Paragraph text={message} />,
		<For each={() => [{ ...currentConfig().group.grants }]}>
			{(grants) => (
				<RewardRow grants={grants} order={1}>
					<Offer name="ClaimGroupReward" icon={ICON} isOpen={canClaim} label={label} onTake={claimGroupReward} />
				</RewardRow>
			)}
		</For>,
	];
}

export function startGroup(): void {
	const page: Page = { name: "Group", order: 66, icon: ICON, title: text.group.title, rows: Rows };
	const isOn = (): boolean => isFilledIn(currentConfig().group);
	addPageOnce(isOn, page);

	remotes.groupAnswered.listen((outcome) => {
		const message = text.group.outcomes[outcome];
		if (!isPageOpen(page)) notify({ message, icon: ICON });
		answered.fire({ Outcome: outcome, Message: message });
	});

	offerValue("CanClaimGroupReward", canClaim);
	offerValue("GroupReward", () => (isOn() ? { ...currentConfig().group.grants } : undefined));
	offerCall("ClaimGroupReward()", claimGroupReward);
	offerEvent("GroupAnswered", answered);
}
