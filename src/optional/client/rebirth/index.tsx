import { Players, Workspace } from "@rbxts/services";
import { t } from "@rbxts/t";
import Vide from "@rbxts/vide";
import { addPage, closeMenu, openPage } from "client/hud/menu";
import { notify } from "client/hud/notices";
import { Offer, Paragraph } from "client/hud/parts";
import { useAttribute, useSaved } from "client/hud/sources";
import { config } from "shared/config";
import { Stamp } from "shared/course/stamps";
import { coinMultiplier } from "optional/shared/rebirth/multiplier";
import { remotes } from "shared/remotes";
import { text } from "shared/text";

/** The celebration has the screen first. */
const OFFER_AFTER_SECONDS = 4.5;

function Rows(): Vide.Node {
	const [wins, rebirths] = [useSaved("Wins"), useSaved("Rebirths")];
	const stage = useAttribute(Players.LocalPlayer, Stamp.stage, t.number, 1);
	const count = useAttribute(Workspace, Stamp.stageCount, t.number, 2);
	function rebirth(): void {
		closeMenu();
		remotes.rebirth.send(undefined);
	}
	return [
		<Paragraph text={() => text.rebirth.about(wins(), coinMultiplier(rebirths()))} />,
		<Offer
			name="Reborn"
			isOpen={() => stage() >= count()}
			label={() => (stage() >= count() ? text.rebirth.confirm(coinMultiplier(rebirths() + 1)) : text.rebirth.locked)}
			onTake={rebirth}
		/>,
	];
}

export function startRebirth(): void {
	if (!config.rebirth.enabled) return;
	const page = { name: "Rebirth", order: 30, title: text.rebirth.title, rows: Rows };
	addPage(page);
	remotes.stageReached.listen(({ isFinish }) => {
		if (!isFinish) return;
		task.wait(OFFER_AFTER_SECONDS);
		const isStillThere = Players.LocalPlayer.GetAttribute(Stamp.stage) === Workspace.GetAttribute(Stamp.stageCount);
		if (isStillThere)
			notify({ message: text.rebirth.offer, action: { label: text.rebirth.title, run: () => openPage(page) } });
	});
}
