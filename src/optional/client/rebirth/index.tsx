import Vide, { Index } from "@rbxts/vide";
import { offerCall, offerValue } from "client/api/offered";
import { addNextStep } from "client/checkpoints/finish";
import { courseList, hasChoiceOfCourse } from "client/courses/list";
import { addPage, closeMenu, openPage } from "client/hud/menu";
import { Offer, Paragraph } from "client/hud/parts";
import { useSaved } from "client/hud/sources";
import { useConfig } from "client/settings/use-config";
import { config } from "shared/config";
import type { ListedCourse } from "shared/course/course-list";
import { MAIN } from "shared/course/names";
import { coinMultiplier } from "optional/shared/rebirth/multiplier";
import { remotes } from "shared/remotes";
import { text, titleOfCourse } from "shared/text";
import { theme } from "shared/theme";

/** Those that a rebirth needs, and begins again. */
function rebirthCourses(): ListedCourse[] {
	return courseList().courses.filter(({ isMain, isTower }) => isMain && !isTower);
}

function canRebirth(): boolean {
	return !rebirthCourses().isEmpty() && rebirthCourses().every(({ isOver }) => isOver);
}

/** Two lines, each of which is a whole text. */
function about(wins: number, multiplier: number): string[] {
	const words = text.rebirth;
	if (!hasChoiceOfCourse()) return words.about(wins, multiplier).split("\n");
	const hasMain = rebirthCourses().some(({ name }) => name === MAIN);
	return [words.standing(wins, multiplier), hasMain ? words.mainCourse : words.everyCourse];
}

function rebirth(): void {
	closeMenu();
	remotes.rebirth.send(undefined);
}

function whyLocked(): string {
	if (rebirthCourses().isEmpty()) return text.rebirth.notHere;
	const unfinished = rebirthCourses().find(({ isOver }) => !isOver)!;
	return hasChoiceOfCourse() ? text.courses.locked(titleOfCourse(unfinished.name)) : text.rebirth.locked;
}

function Rows(): Vide.Node {
	const [wins, rebirths] = [useSaved("Wins"), useSaved("Rebirths")];
	const multiplier = useConfig(() => coinMultiplier(rebirths()));
	const nextMultiplier = useConfig(() => coinMultiplier(rebirths() + 1));
	return [
		<Index each={() => about(wins(), multiplier())}>{(line, order) => <Paragraph text={line} order={order} />}</Index>,
		<Offer
			name="Reborn"
			isOpen={canRebirth}
			label={() => (canRebirth() ? text.rebirth.confirm(nextMultiplier()) : whyLocked())}
			onTake={rebirth}
			order={100}
		/>,
	];
}

export function startRebirth(): void {
	offerCall("Rebirth()", rebirth);
	offerValue("CanRebirth", () => config.rebirth.enabled && canRebirth());
	if (!config.rebirth.enabled) return;
	const page = { name: "Rebirth", order: 30, title: text.rebirth.title, rows: Rows };
	addPage(page);
	addNextStep({
		name: "FinishRebirth",
		title: text.rebirth.title,
		icon: theme.icons.pages.Rebirth ?? theme.icons.page,
		order: 10,
		isOffered: canRebirth,
		take: () => openPage(page),
	});
}
