import { Players, RunService } from "@rbxts/services";
import { allCourses, firstCourse } from "server/course";
import { courseSaveIn, inCourse } from "server/runs/course-save";
import { add, raise } from "server/saves";
import type { Data } from "server/saves/record/schema";
import { padsAt, stageAt } from "shared/course/course";
import { findCourse, listCourses } from "shared/course/courses";
import { MAIN } from "shared/course/names";
import type { SaveData } from "shared/save-fields";
import { ban, unban } from "./bans";
import { erase } from "./erase";
import { history, readVersion, type Version } from "./history";
import { dataOf, fail, gift, view } from "./records";
import { restore, undoRestore } from "./restore";

const VERSIONS_LISTED = 10;
const LARGEST_GIFT = 1e9;

/** What a command answers: a sentence, or a question and what to do on a yes. */
export type Reply = string | { readonly question: string; readonly onConfirm: () => string };

interface Command {
	readonly usage: string;
	readonly run: (userId: number, words: string[], operator: Player) => Reply;
}

function summary(data: Data | undefined): string {
	if (!data) return "unreadable";
	const stages = allCourses().mapFiltered(({ name, stages, isTower }) => {
		const stage = stageAt(stages, courseSaveIn(data as SaveData, name).Checkpoint);
		return isTower ? undefined : `${name === MAIN ? "" : `${name} `}stage ${stage}, `;
	});
	return `${stages.join("")}${data.Coins} coins, ${data.Wins} wins, ${data.Skips} skips`;
}

function hourOf({ at }: Version): string {
	return os.date("!%Y-%m-%dT%H", at.idiv(1000));
}

function wholeNumber(word: string | undefined, highest: number, what: string): number {
	const number = word?.match("^%d+$")[0] === undefined ? 0 : tonumber(word)!;
	return number >= 1 && number <= highest ? number : fail(`Give ${what} as a whole number from 1 to ${highest}.`);
}

function giftStage(userId: number, word: string | undefined, typedCourse: string): void {
	const course = typedCourse === "" ? firstCourse() : findCourse(allCourses(), typedCourse);
	if (!course) return fail(`This place has no course named "${typedCourse}". It has ${listCourses(allCourses())}.`);
	if (course.isTower) fail(`${course.name} is a tower, so no stage of it is saved.`);
	const [pad] = padsAt(course.stages, wholeNumber(word, course.stages.size(), "the stage"));
	gift(userId, ...inCourse(course.name, raise("Checkpoint", pad.order)));
}

function studioNote(): string {
	return RunService.IsStudio() ? " This is Studio, so the live game is not affected." : "";
}

export const commands: Record<string, Command | undefined> = {
	view: {
		usage: "view USER",
		run: (userId) => {
			const { record, data, bytes } = view(userId);
			return `User ${userId}: ${summary(data)}. ${bytes} bytes, format ${record.Format}, DataId ${record.DataId}, ${record.Lock ? "locked by a server" : "not locked"}.`;
		},
	},
	history: {
		usage: "history USER [PAGE]",
		run: (userId, [page = "1"]) => {
			const first = (wholeNumber(page, 10, "the page") - 1) * VERSIONS_LISTED;
			const versions = history(userId).filter((_, index) => index >= first && index < first + VERSIONS_LISTED);
			const lines = versions.map((version) => {
				const [isRead, record] = pcall(readVersion, userId, version.id);
				return `${hourOf(version)}: ${summary(isRead ? dataOf(record) : undefined)}`;
			});
			return lines.isEmpty() ? `User ${userId} has no such versions.` : lines.join("\n");
		},
	},
	restore: {
		usage: "restore USER HOUR",
		run: (userId, [hour = ""]) => {
			const version =
				history(userId).find((other) => hourOf(other) === hour.upper()) ??
				fail("Name an hour as history lists it, such as 2026-12-01T14.");
			return {
				question: `Replace the save of user ${userId} (${summary(view(userId).data)}) with that of ${hourOf(version)} UTC (${summary(dataOf(readVersion(userId, version.id)))})?`,
				onConfirm: () => {
					restore(userId, version.id);
					return `Restored. "undo ${userId}" takes it back.`;
				},
			};
		},
	},
	undo: {
		usage: "undo USER",
		run: (userId) => ({
			question: `Put back what the last restore of user ${userId} replaced? What they have earned since goes.`,
			onConfirm: () => {
				undoRestore(userId);
				return `Undone. User ${userId} has ${summary(view(userId).data)}.`;
			},
		}),
	},
	gift: {
		usage: "gift USER coins|skips|stage N [COURSE]",
		run: (userId, words) => {
			const [kind = "", word] = words;
			const what = kind.lower().gsub("s$", "")[0];
			if (what === "stage") giftStage(userId, word, words.filter((_, index) => index > 1).join(" "));
			else if (what === "coin" || what === "skip")
				gift(userId, add(what === "coin" ? "Coins" : "Skips", wholeNumber(word, LARGEST_GIFT, "the amount")));
			else fail("Gift coins, skips or stage: gift 123 coins 50.");
			return `Sent to user ${userId}.`;
		},
	},
	ban: {
		usage: "ban USER DAYS|forever REASON",
		run: (userId, words, operator) => {
			const days = words[0]?.lower() === "forever" ? math.huge : wholeNumber(words[0], 3650, 'the days, or "forever",');
			const reason = words.filter((_, index) => index > 0).join(" ");
			ban(
				userId,
				days,
				reason === "" ? fail("Give a reason. The player sees it.") : reason,
				`Banned by user ${operator.UserId}`,
			);
			return `Banned user ${userId}.${studioNote()}`;
		},
	},
	unban: {
		usage: "unban USER",
		run: (userId) => {
			unban(userId);
			return `Unbanned user ${userId}.${studioNote()}`;
		},
	},
	erase: {
		usage: "erase USER",
		run: (userId) => ({
			question: `Erase the save, ghost, undo copies and board entries of user ${userId} for good?`,
			onConfirm: () => {
				const sources = erase(userId);
				return `Erased user ${userId}.${sources.isEmpty() ? "" : ` These import sources still hold them, and would bring them back: ${sources.join(", ")}.`}`;
			},
		}),
	},
};

/** An id, or a user name. */
export function userIdOf(word: string): number {
	if (word.match("^%-?%d+$")[0] !== undefined && word.size() <= 15) return tonumber(word)!;
	const [isFound, userId] = pcall(() => Players.GetUserIdFromNameAsync(word.gsub("^@", "")[0]));
	return isFound ? userId : fail(`No user is named "${word}". Give their user id.`);
}
