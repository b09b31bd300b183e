import { courseKey, findCourse, LOBBY, MAIN, padsAt, Stamp, Tag } from "shared/for-tools";
import type { Guest } from "tools/engine/guest";
import type { Node } from "tools/engine/instances/node";
import type { Survey } from "tools/bot/survey";
import { World, type WorldOptions } from "tools/engine/world";
import { hasLivingBody, standInForPlayButton } from "./own-spawning";
import type { ScriptReport } from "./report";
import { SaveWatch } from "./save-watch";

const [NEWCOMER, RETURNER, RICH_RETURNER, SLOW_RETURNER] = [2001, 2002, 2003, 2004];
/** Players come back to this many of the courses. Their ids lie this far apart. */
const RETURNS = { courses: 5, idStep: 10 };
/** Well past the time for which a leaderstat is guarded. */
const STAND_SECONDS = 20;
const SLOW_LOAD_SECONDS = 12;
const TOUCH_SECONDS = 0.3;
const RESPAWN_SECONDS = 10;
const MOST_TOUCHES = 30;
const RICH = 100_000;

const WAIT_FOR_STATS =
	'A player has no leaderstats until their save has loaded. In a loop over players, use player:FindFirstChild("leaderstats") ' +
	"and skip those who have none. Elsewhere, use WaitForChild.";
const ONLY_RETURNING =
	"This happens only to a player who comes back with saved progress. Make the line work for them too.";
const ONLY_SLOW =
	"This happens only while a player's save is slow to load. Do that work when Obby.Loaded fires for them.";

interface SaveRecord {
	readonly Format: number;
	readonly DataId?: number;
	readonly Data: object;
}

/** A player's record, and where it is kept. */
export interface StoredSave {
	readonly store: string;
	readonly record: SaveRecord;
}

export function storedSaveOf({ cloud }: World, userId: number): StoredSave | undefined {
	const key = `Player_${userId}`;
	for (const { target, method, key: asked } of cloud.calls) {
		const store = target.gsub("/global$", "")[0];
		const record = asked === key && method === "UpdateAsync" ? cloud.storage.read<SaveRecord>(store, key) : undefined;
		if (typeIs(record, "table") && record.DataId !== undefined) return { store, record };
	}
}

function lacksStats({ outcome, message }: ScriptReport): boolean {
	return outcome === "failed" && message.find("leaderstats is not a valid member")[0] !== undefined;
}

/** Adds the fix to an error that the first play-test may meet too. */
export function withStatsFix(report: ScriptReport): ScriptReport {
	return lacksStats(report) ? { ...report, message: `${report.message}. ${WAIT_FOR_STATS}` } : report;
}

/** A coin, and one part for each of the maker's Touched handlers. */
function partsToTouch({ server }: Guest): Node[] {
	const { sources } = server.world.makers!;
	const parts = new Map<string, Node>();
	for (const part of server.service("Workspace").subtree()) {
		if (!part.isA("BasePart")) continue;
		if ((part.tags.includes(Tag.coin) || part.parent!.tags.includes(Tag.coin)) && !parts.has(Tag.coin))
			parts.set(Tag.coin, part);
		for (const handler of part.signals?.get("Touched")?.handlers() ?? []) {
			const [path, line] = debug.info(handler, "sl");
			if (sources.has(path) && parts.size() < MOST_TOUCHES) parts.set(`${line} ${sources.get(path)}`, part);
		}
	}
	return [...parts].sort(([a], [b]) => a < b).map(([, part]) => part);
}

function touch(guest: Guest, find: () => BasePart | undefined): void {
	const { world } = guest.server;
	const part = guest.isHere && world.runUntil(() => hasLivingBody(guest), RESPAWN_SECONDS) ? find() : undefined;
	if (!part) return;
	guest.moveTo(part.Position.add(new Vector3(0, part.Size.Y / 2 + 3, 0)));
	guest.touch(part);
	world.run(TOUCH_SECONDS);
}

function stepOnNextPad(guest: Guest, survey: Survey): void {
	const { attributes } = guest.node;
	const course = findCourse(survey.courses, (attributes.get(Stamp.currentCourse) as string | undefined) ?? MAIN);
	const stage = (attributes.get(Stamp.stage) as number | undefined) ?? 1;
	// From the lobby, the next pad is the first of a course.
	const [pad] = course ? padsAt(course.stages, stage + 1) : survey.courses[0].stages[0];
	const isThatPad = (node: Node): boolean => node.blueprint?.source === pad?.part;
	if (pad) touch(guest, () => guest.server.service("Workspace").subtree().find(isThatPad)?.instance<BasePart>());
}

/** A save that is halfway through every course. A tower keeps no stage. */
function halfwayThrough({ courses }: Survey, { record }: StoredSave): Record<string, unknown> {
	const others = new Map<string, object>();
	const data: Record<string, unknown> = { ...record.Data, TakenCoins: {}, RunMarks: {}, ObbyCourses: others };
	for (const { name, stages } of courses.filter(({ isTower }) => !isTower)) {
		const [{ order }] = padsAt(stages, math.ceil(stages.size() / 2));
		if (name === MAIN) data.Checkpoint = order;
		else others.set(courseKey(name), { Checkpoint: order });
	}
	return data;
}

/**
 * Plays the maker's scripts with players who come back, and with one whose save is slow. `saved` is that of a first visit.
 * Gives the scripts that wipe progress, or that fail only then.
 */
export function meetReturningPlayers(
	first: World,
	survey: Survey,
	saved: StoredSave,
	options: WorldOptions,
): ScriptReport[] {
	const world = new World(first.place, options);
	const server = world.startServer();
	const watch = new SaveWatch(server, survey.courses);
	const findings: ScriptReport[] = [];
	const told = new Set<string>();

	/** With no `why`, an error is not for this test to tell: it needs no save, or its save was made up. */
	function collect(why?: string): void {
		for (const report of world.makers!.report()) {
			if (report.outcome !== "failed" || told.has(report.path)) continue;
			told.add(report.path);
			if (watch.findings.has(report.message) || lacksStats(report)) findings.push(report);
			else if (why !== undefined) findings.push({ ...report, message: `${report.message}. ${why}` });
		}
	}

	function join(userId: number, data?: object): Guest {
		const record = { Format: saved.record.Format, DataId: 1, Seen: {}, Data: data };
		if (data) world.cloud.storage.write(saved.store, `Player_${userId}`, record);
		return standInForPlayButton(server.join(userId, { withoutClient: true }));
	}

	function visit(userId: number, data?: object, isWatched = false): Guest {
		watch.isStanding = true;
		const guest = join(userId, data);
		if (isWatched) watch.follow(guest);
		world.run(STAND_SECONDS);
		watch.isStanding = false;
		if (guest.node.attributes.get(Stamp.currentCourse) === LOBBY) stepOnNextPad(guest, survey);
		stepOnNextPad(guest, survey);
		for (const part of partsToTouch(guest)) touch(guest, () => part.instance<BasePart>());
		return guest;
	}

	const returning = { ...halfwayThrough(survey, saved), Coins: 5000, Wins: 20 };
	const returns = survey.courses
		.filter((_, index) => index < RETURNS.courses)
		.map(({ name }) => (survey.hasChoice() ? { ...returning, ObbyLastCourse: courseKey(name) } : returning));

	visit(NEWCOMER);
	collect();
	returns.forEach((data, index) => visit(RETURNER + index * RETURNS.idStep, data).leave());
	collect(ONLY_RETURNING);

	const slowKey = `Player_${SLOW_RETURNER}`;
	const loadsAt = world.clock.now + SLOW_LOAD_SECONDS;
	world.cloud.trouble = ({ key, target }) =>
		key === slowKey && target === `${saved.store}/global` && world.clock.now < loadsAt
			? { seconds: SLOW_LOAD_SECONDS }
			: undefined;
	join(SLOW_RETURNER, returns[0]);
	world.run(SLOW_LOAD_SECONDS + 2);
	collect(ONLY_SLOW);

	returns.forEach((data, index) => {
		const filled = watch.filled({ ...data, Coins: RICH, Wins: RICH }, RICH);
		const rich = visit(RICH_RETURNER + index * RETURNS.idStep, filled, true);
		watch.isStanding = true;
		rich.leave();
		world.run(1);
	});
	collect();
	for (const fault of world.faults) first.faults.push(fault);
	return findings;
}
