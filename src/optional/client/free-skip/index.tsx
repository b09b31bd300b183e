import { Players } from "@rbxts/services";
import { t } from "@rbxts/t";
import Vide from "@rbxts/vide";
import { hasSavedStages } from "client/courses/list";
import { addPage, closeMenu } from "client/hud/menu";
import { Offer, Paragraph } from "client/hud/parts";
import { useAttribute, useClock, useCourseName, useSaved, useStageCount } from "client/hud/sources";
import { config } from "shared/config";
import { Stamp } from "shared/course/stamps";
import { canSkipFrom, secondsUntilFreeSkip } from "optional/shared/free-skip/waiting";
import { remotes } from "shared/remotes";
import { text } from "shared/text";

function Rows(): Vide.Node {
	const [takenAt, now] = [useSaved("FreeSkipAt"), useClock()];
	const stage = useAttribute(Players.LocalPlayer, Stamp.stage, t.number, 1);
	const current = useAttribute(Players.LocalPlayer, Stamp.currentStage, t.number, 1);
	const count = useStageCount();
	const course = useCourseName();
	const secondsLeft = (): number => secondsUntilFreeSkip(takenAt(), now());
	const isHere = (): boolean => hasSavedStages(course()) && current() === stage() && canSkipFrom(stage(), count());
	function take(): void {
		closeMenu();
		remotes.freeSkip.send(stage());
	}
	return [
		<Paragraph text={() => text.freeSkip.about(config.freeSkip.everyMinutes)} />,
		<Offer
			name="TakeFreeSkip"
			isOpen={() => secondsLeft() === 0 && isHere()}
			label={() =>
				secondsLeft() > 0 ? text.freeSkip.wait(secondsLeft()) : isHere() ? text.freeSkip.take : text.freeSkip.notHere
			}
			onTake={take}
		/>,
	];
}

export function startFreeSkip(): void {
	if (config.freeSkip.enabled) addPage({ name: "FreeSkip", order: 80, title: text.freeSkip.title, rows: Rows });
}
