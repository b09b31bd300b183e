import Vide from "@rbxts/vide";
import { courseList, currentCourseName, hasChoiceOfCourse } from "client/courses/list";
import { addPage, closeMenu, openPage } from "client/hud/menu";
import { notify } from "client/hud/notices";
import { Offer, Paragraph } from "client/hud/parts";
import { useSaved } from "client/hud/sources";
import { config } from "shared/config";
import type { ListedCourse } from "shared/course/course-list";
import { MAIN } from "shared/course/names";
import { coinMultiplier } from "optional/shared/rebirth/multiplier";
import { remotes } from "shared/remotes";
import { text, titleOfCourse } from "shared/text";

/** The celebration has the screen first, and this offer takes the place of the one to run again. */
const OFFER_AFTER_SECONDS = 4.6;

/** Those that a rebirth needs, and begins again. */
function rebirthCourses(): ListedCourse[] {
	return courseList().courses.filter(({ isMain, isTower }) => isMain && !isTower);
}

function canRebirth(): boolean {
	return !rebirthCourses().isEmpty() && rebirthCourses().every(({ isOver }) => isOver);
}

function about(wins: number, multiplier: number): string {
	if (!hasChoiceOfCourse()) return text.rebirth.about(wins, multiplier);
	const hasMain = rebirthCourses().some(({ name }) => name === MAIN);
	return hasMain ? text.rebirth.aboutMain(wins, multiplier) : text.rebirth.aboutAll(wins, multiplier);
}

function whyLocked(): string {
	if (rebirthCourses().isEmpty()) return text.rebirth.notHere;
	const unfinished = rebirthCourses().find(({ isOver }) => !isOver)!;
	return hasChoiceOfCourse() ? text.courses.locked(titleOfCourse(unfinished.name)) : text.rebirth.locked;
}

function Rows(): Vide.Node {
	const [wins, rebirths] = [useSaved("Wins"), useSaved("Rebirths")];
	function rebirth(): void {
		closeMenu();
		remotes.rebirth.send(undefined);
	}
	return [
		<Paragraph text={() => about(wins(), coinMultiplier(rebirths()))} />,
		<Offer
			name="Reborn"
			isOpen={canRebirth}
			label={() => (canRebirth() ? text.rebirth.confirm(coinMultiplier(rebirths() + 1)) : whyLocked())}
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
		if (canRebirth() && rebirthCourses().some(({ name }) => name === currentCourseName()))
			notify({ message: text.rebirth.offer, action: { label: text.rebirth.title, run: () => openPage(page) } });
	});
}
