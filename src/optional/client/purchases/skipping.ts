import { MarketplaceService, Players } from "@rbxts/services";
import { currentCourseName, hasSavedStages } from "client/courses/list";
import { notify } from "client/hud/notices";
import { save } from "client/saves";
import { config } from "shared/config";
import { Stamp } from "shared/course/stamps";
import { remotes } from "shared/remotes";
import { isSaveWorking, SAVE_STATUS, type SaveStatus } from "shared/saves/status";
import { text } from "shared/text";

const player = Players.LocalPlayer;

/** The stage that a purchase was begun for. The credit is used at once, if the player is still on it. */
let buyingFor: string | undefined;

function stage(): number {
	return (player.GetAttribute(Stamp.stage) as number | undefined) ?? 0;
}

/** That stage, together with its course. */
function place(): string {
	return `${stage()} ${currentCourseName()}`;
}

function skipProduct(): number | undefined {
	return config.purchases.products.find(({ id, grants }) => id !== 0 && grants.Skips !== undefined)?.id;
}

export function canSkip(): boolean {
	const isOnLastLeg =
		hasSavedStages(currentCourseName()) &&
		player.GetAttribute(Stamp.currentStage) === stage() &&
		stage() < (player.GetAttribute(Stamp.currentStageCount) as number);
	return (
		isOnLastLeg &&
		isSaveWorking(player.GetAttribute(SAVE_STATUS) as SaveStatus) &&
		(save.read("Skips") > 0 || skipProduct() !== undefined)
	);
}

/** With a credit if the player has one, else by buying one. */
export function skip(): void {
	if (!canSkip()) return;
	if (save.read("Skips") > 0) return remotes.skip.send(stage());
	buyingFor = place();
	MarketplaceService.PromptProductPurchase(player, skipProduct()!);
}

export function startSkipping(): void {
	MarketplaceService.PromptProductPurchaseFinished.Connect((_, __, wasBought) => {
		if (!wasBought) buyingFor = undefined;
	});
	save.watch("Skips", (skips) => {
		if (skips > 0 && buyingFor === place()) remotes.skip.send(stage());
		buyingFor = undefined;
	});

	const deathsOn = new Map<string, number>();
	let hasSpawned = false;
	player.CharacterAdded.Connect(() => {
		const deaths = (deathsOn.get(place()) ?? 0) + (hasSpawned ? 1 : 0);
		hasSpawned = true;
		deathsOn.set(place(), deaths);
		if (deaths > 0 && deaths === config.purchases.offerSkipAfterDeaths && canSkip()) {
			notify({ message: text.purchases.offer, action: { label: text.purchases.skip, run: skip } });
		}
	});
	hasSpawned = player.Character !== undefined;
}
