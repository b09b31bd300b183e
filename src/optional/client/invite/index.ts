import { Players, SocialService } from "@rbxts/services";
import { source } from "@rbxts/vide";
import { offerCall, offerValue } from "client/api/offered";
import { closeMenu } from "client/hud/menu";
import { addPageOnce } from "optional/libraries/client/rewards";
import { config } from "shared/config";
import { text } from "shared/text";

const ICON = "💌";
const RETRY_SECONDS = 30;

const canInvite = source(false);

function inviteFriends(): void {
	if (!canInvite()) return;
	closeMenu();
	SocialService.PromptGameInvite(Players.LocalPlayer);
}

/** It depends on the player's device and account. */
function askRoblox(): boolean {
	while (true) {
		const [isAnswered, isAllowed] = pcall(() => SocialService.CanSendGameInviteAsync(Players.LocalPlayer));
		if (isAnswered) return isAllowed;
		task.wait(RETRY_SECONDS);
	}
}

export function startInvite(): void {
	const page = { name: "Invite", order: 68, icon: ICON, title: text.invite.title, rows: () => [], open: inviteFriends };
	addPageOnce(canInvite, page);
	offerValue("CanInviteFriends", canInvite);
	offerCall("InviteFriends()", inviteFriends);
	if (config.invite.enabled) task.spawn(() => canInvite(askRoblox()));
}
