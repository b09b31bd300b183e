import { savesOf } from "tools/testing/scenario";
import type { Guest } from "tools/engine/guest";
import { ask } from "./feature-actions";
import { LAVA_STAGES, type Stage } from "./stage";
import { type Data, lavaIn } from "./stored";
import { type Action, whilePlaying } from "./travel";

function shownTo({ server, player }: Guest) {
	return lavaIn(savesOf(server).saves.read(player) as unknown as Data);
}

/** A later run of the course, or a restore, may take it away. Nothing else may. */
function expectKept(
	{ model, log, obby }: Stage,
	visit: Guest,
	what: string,
	has: (lava: ReturnType<typeof lavaIn>) => boolean,
): void {
	const { userId, server, player } = visit;
	const shown = shownTo(visit);
	if (!has(shown) || savesOf(server).saves.status(player) === "off") return;
	log.event("secondCourse", `player ${userId} has ${what} on ${server.name}`);
	model.gains.all.push({
		userId,
		visit,
		what,
		at: obby.clock.now,
		isOnlyOwed: true,
		isIn: (data) => lavaIn(data).run > shown.run || has(lavaIn(data)),
		wasGivenUp: () => model.gains.resets.some((reset) => reset.userId === userId && reset.kind === "restore"),
	});
}

function reachPad(stage: Stage, guest: Guest): void {
	const order = math.max(shownTo(guest).stage, 1) + 1;
	if (!stage.enter(guest, "Lava", "Lava1")) return;
	if (order > LAVA_STAGES) return ask(guest, "RunAgain");
	stage.touch(guest, `Lava${order}`);
	expectKept(stage, guest, `stage ${order} of Lava`, (lava) => lava.stage >= order);
}

function takeCoin(stage: Stage, guest: Guest): void {
	const id = tostring(stage.dice.integer(1, LAVA_STAGES));
	if (shownTo(guest).coins.has(id)) return;
	stage.touch(guest, `LavaCoin${id}`);
	expectKept(stage, guest, `Lava's coin ${id}`, ({ coins }) => coins.has(id));
}

export const COURSE_ACTIONS: ReadonlyArray<Action<Stage>> = [
	[30, whilePlaying(reachPad)],
	[6, whilePlaying(takeCoin)],
	[2, whilePlaying((_, guest) => ask(guest, "EnterCourse", "Lobby"))],
];
