// Puts the game into a place that lacks it, by the same rules as the command `adopt`.
import { type Choice, chooseCourses } from "tools/adopt/choice";
import { findRivals, warnOfLeftovers } from "tools/adopt/rivals";
import { padsOf, type Site } from "tools/adopt/sites";
import { mark, orderRoutes, replaceOldScripts } from "tools/adopt/take-over";
import { Router } from "tools/bot/router";
import { Survey } from "tools/bot/survey";
import { Terrain } from "tools/bot/terrain";
import { codeOf, mentions } from "tools/check/foreign-scripts";
import { addSettings } from "tools/settings/blanks";
import { refuse } from "tools/util/refusal";
import { scriptsOfMaker } from "../check/scripts";
import { progress, startJob } from "../edits/job";
import { record } from "../edits/record";
import { rootsOf, today, unstow } from "../update/releases";

/** What adopting would do, in words and things to show. */
export interface Proposal {
	/** Missing if nothing looks like a checkpoint. */
	readonly found?: string;
	readonly pads: Instance[];
	readonly doubts: string[];
	readonly leftOut: Instance[];
	readonly rivals: Array<{ readonly source: Instance; readonly reason: string }>;
	/** Whether one of those has saved players' progress so far. */
	readonly endsOldSaves: boolean;
}

interface Reading {
	readonly survey: Survey;
	readonly scripts: LuaSourceContainer[];
	readonly choice: Choice;
	readonly proposal: Proposal;
}

function readPlace(): Reading {
	const survey = new Survey(game);
	const scripts = scriptsOfMaker(survey);
	const choice = chooseCourses(survey, scripts, {}, false);
	const pads = padsOf(choice.routes);
	const rivals = pads.isEmpty() ? [] : findRivals(scripts, pads);
	const instanceOf = ({ instance }: Site): Instance => instance;
	const proposal = {
		found: pads.isEmpty() ? undefined : choice.found,
		pads: pads.map(instanceOf),
		doubts: choice.doubts.map(({ message }) => withoutFlags(message)),
		leftOut: choice.leftOut.map(instanceOf),
		rivals,
		endsOldSaves: rivals.some(({ source }) => mentions(codeOf(source), "datastore")),
	};
	return { survey, scripts, choice, proposal };
}

/** The command's advice is of no use here. */
function withoutFlags(message: string): string {
	return message
		.gsub("%. (%u)", ".\n%1")[0]
		.split("\n")
		.filter((sentence) => sentence.find("%-%-%l")[0] === undefined)
		.join(" ");
}

function isSame(a: Proposal, b: Proposal): boolean {
	const thingsOf = ({ pads, rivals }: Proposal): Instance[] => [...pads, ...rivals.map(({ source }) => source)];
	const [first, second] = [thingsOf(a), new Set(thingsOf(b))];
	return first.size() === second.size() && first.every((thing) => second.has(thing));
}

function install(): void {
	const [isInstalled, why] = pcall(() => {
		for (const { shipped, home, inPlace } of rootsOf(today)) if (!inPlace) unstow(shipped).Parent = home;
	});
	if (!isInstalled) refuse(`Allow this plugin to inject scripts, under Plugins > Manage Plugins. Studio said: ${why}`);
	addSettings(game);
}

/** It changes nothing. */
export function propose(onProposal: (proposal: Proposal) => void): string {
	return startJob("Looking for your checkpoints...", () => {
		onProposal(readPlace().proposal);
		return "";
	});
}

/** If the place has changed since `shown`, it only proposes again. */
export function adopt(shown: Proposal, onProposal: (proposal: Proposal) => void): string {
	return startJob("Installing the obby game...", () => {
		const { survey, scripts, choice, proposal } = readPlace();
		if (!isSame(shown, proposal)) {
			onProposal(proposal);
			refuse("The place has changed since it was looked at. This is what is there now.");
		}
		const { ordered, doubts } = orderRoutes(new Router(new Terrain(survey)), choice, (text) => progress({ text }));
		return record("Install the obby game", () => {
			if (proposal.found === undefined) {
				install();
				return 'The game is installed. Choose "Start my own" under Build, or make your parts checkpoints under Edit.';
			}
			replaceOldScripts(survey, scripts, choice);
			const unmarked = mark(survey, choice, ordered);
			install();
			const notes = [...doubts, ...unmarked, ...warnOfLeftovers(scripts)];
			for (const { message } of notes) warn(withoutFlags(message));
			const guesses = ordered.filter(({ basis }) => basis !== "given").size();
			const guessed =
				guesses === 0 ? "" : ` For ${guesses} of them the order is a guess, so look at the numbers over them.`;
			return `The game is installed, with ${ordered.size()} checkpoints.${guessed}${notes.isEmpty() ? "" : " The Output has more to tell you."}`;
		});
	});
}
