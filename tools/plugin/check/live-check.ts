import { Workspace } from "@rbxts/services";
import { source } from "@rbxts/vide";
import { hasTag, isImpossible, type NamedCourse, type Pad, partsOf, type Problem, Tag } from "shared/for-tools";
import { Router } from "tools/bot/router";
import { Terrain } from "tools/bot/terrain";
import { breath } from "tools/util/breath";
import type { Bounds } from "tools/physics/grid";
import { Survey } from "tools/bot/survey";
import { legJudge, type Verdict } from "tools/check/legs";
import { joined, meets, regionOf } from "tools/check/regions";
import { checkRules } from "tools/check/rules";
import { checkFeatures } from "tools/settings/inspect";
import { checkWaysIn } from "tools/check/ways-in";
import { Changes } from "./changes";
import { Growth } from "./growth";
import { lineOf, recheckAround, rereadMoved } from "./reread";
import { scriptsOfMaker } from "./scripts";
import { workInSlices } from "./slices";
import { type Line, lineOfLeg, linesOfObstacle, type StageView, worstOf } from "./view";

/** A drag is over when nothing has changed for this long. */
const QUIET_SECONDS = 0.25;
/** More parts than this, moved in one frame, are not followed live. */
const MOST_FOLLOWED = 200;

interface Judged {
	readonly to: ReadonlyArray<Instance>;
	/** The way up a tower is searched for longer. */
	readonly isTower: boolean;
	readonly verdict: Verdict;
	readonly region: Bounds;
}

/** Keeps the verdicts of `check` up to date while the maker builds. It does again only what a change has touched. */
export class LiveCheck {
	readonly courses = source<NamedCourse[]>([]);
	/** Of all courses, one course after another. */
	readonly stages = source<StageView[]>([]);
	readonly problems = source<Problem[]>([]);
	readonly obstacleLines = source(new Map<Instance, Line[]>());
	readonly isBusy = source(true);
	/** What came into Workspace since the panel was opened. */
	readonly newcomers = new WeakSet<Instance>();

	/** It is up to date unless the check is busy. */
	terrain?: Terrain;
	/** Grows with every edit. */
	edits = 0;

	private scripts: LuaSourceContainer[] = [];
	/** By the pad that the leg begins on. */
	private readonly judged = new Map<Instance, Judged>();
	private moved = new Set<BasePart>();
	/** Parts whose places count as changed once the place has been read again. Missing if it need not be. */
	private altered? = new Set<Instance>();
	private growth = new Growth();
	private worker?: thread;
	/** Whether the worker has begun to read or to judge. */
	private isWorking = false;
	private readonly changes: Changes;

	constructor() {
		this.changes = new Changes({
			moved: (part) => this.onMoved(part),
			changed: (instance, what) => (this.growth.take(instance, what) ? this.onGrown() : this.onChanged(instance)),
			added: (instance) => {
				this.newcomers.add(instance);
				this.growth.added.add(instance);
				this.onGrown();
			},
			abilitiesChanged: () => {
				this.judged.clear();
				this.onChanged(Workspace.Terrain);
			},
		});
		this.restart();
	}

	destroy(): void {
		if (this.worker) task.cancel(this.worker);
		this.changes.destroy();
	}

	private onMoved(part: BasePart): void {
		const isFirst = this.moved.isEmpty();
		this.moved.add(part);
		if (isFirst) this.restart();
	}

	private onGrown(): void {
		if (this.isWorking || !this.worker) this.restart();
	}

	private onChanged(instance: Instance): void {
		const owner = instance.IsA("ValueBase") || instance.IsA("Attachment") ? (instance.Parent ?? instance) : instance;
		const isFirst = this.altered === undefined;
		this.altered ??= new Set();
		for (const part of owner === Workspace ? [] : partsOf(owner)) this.altered.add(part);
		if (isFirst || this.isWorking) this.restart();
	}

	/** Whatever was under way may rest on what has just changed. */
	private restart(): void {
		if (this.worker) task.cancel(this.worker);
		this.isWorking = false;
		this.edits += 1;
		this.isBusy(true);
		this.worker = task.defer(() => {
			this.followMoves();
			task.wait(QUIET_SECONDS);
			this.isWorking = true;
			workInSlices();
			this.readGrowth();
			if (this.altered) this.read();
			this.judgeLegs();
			this.judgeWaysIn();
			[this.worker, this.isWorking] = [undefined, false];
			this.isBusy(false);
		});
	}

	/** At once, so that lines follow a drag. */
	private followMoves(): void {
		const { terrain, moved } = this;
		this.moved = new Set();
		if (moved.isEmpty()) return;
		// A coin is known by its place, and a Model's floor by how its parts lie.
		const hasFloor = (holder: Instance): boolean => hasTag(holder, Tag.checkpoint) || hasTag(holder, Tag.lobbySpawn);
		const isRuleBound = (part: BasePart): boolean =>
			lineOf(part).some((holder) => hasTag(holder, Tag.coin) || (holder !== part && hasFloor(holder)));
		// An impossible part has no piece, so one that becomes or ceases to be so needs a new reading.
		const hasPiece = (part: BasePart): boolean =>
			!isImpossible(part) && terrain?.survey.impossible.includes(part) !== true;
		const canFollow =
			terrain !== undefined &&
			this.altered === undefined &&
			moved.size() <= MOST_FOLLOWED &&
			[...moved].every(hasPiece);
		if (!canFollow || [...moved].some(isRuleBound)) for (const part of moved) (this.altered ??= new Set()).add(part);
		if (!canFollow) return this.publish(moved);

		const { places, read } = rereadMoved(terrain, moved);
		recheckAround(terrain, places, read);
		this.unjudge(places);
		const lines = this.obstacleLines();
		for (const instance of read)
			if (terrain.obstacles.has(instance)) lines.set(instance, linesOfObstacle(instance, terrain.obstacles));
		this.obstacleLines(lines);
		this.publish(moved);
	}

	private readGrowth(): void {
		const { growth, terrain } = this;
		if (growth.isEmpty()) return;
		const mustReadAll = this.altered !== undefined || terrain === undefined;
		// If this is cut short by another edit, all is read again.
		this.altered = new Set([...(this.altered ?? new Set<Instance>()), ...growth.added]);
		this.growth = new Growth();
		if (!mustReadAll) this.changes.watchAll([...growth.added]);
		const places = mustReadAll ? undefined : growth.readInto(terrain);
		if (!places) return;
		this.unjudge(places);
		const lines = this.obstacleLines();
		for (const instance of growth.added)
			if (terrain!.obstacles.has(instance)) lines.set(instance, linesOfObstacle(instance, terrain!.obstacles));
		this.altered = undefined;
		this.courses(terrain!.survey.courses);
		this.obstacleLines(lines);
		this.publish();
	}

	private read(): void {
		this.changes.watchAll(Workspace.GetDescendants());
		const terrain = new Terrain(new Survey(game));
		this.scripts = scriptsOfMaker(terrain.survey);
		checkRules(terrain, this.scripts);
		for (const problem of checkFeatures(terrain.survey, this.scripts)) terrain.survey.report(problem);
		const lines = new Map<Instance, Line[]>();
		for (const [instance] of terrain.obstacles) {
			breath.take();
			lines.set(instance, linesOfObstacle(instance, terrain.obstacles));
		}
		const placesIn = (from: Terrain | undefined): Bounds[] =>
			[...this.altered!].mapFiltered((part) => from?.pieces.get(part)?.bounds);
		this.unjudge([...placesIn(this.terrain), ...placesIn(terrain)]);
		// Their words name stages and paths, which may be others now.
		for (const [pad, { verdict }] of this.judged) if (verdict.problem) this.judged.delete(pad);
		this.terrain = terrain;
		this.altered = undefined;
		this.courses(terrain.survey.courses);
		this.obstacleLines(lines);
		this.publish();
	}

	private unjudge(places: ReadonlyArray<Bounds>): void {
		if (places.isEmpty()) return;
		const whole = places.reduce(joined);
		for (const [pad, { region }] of this.judged) {
			if (!meets(whole, region)) continue;
			breath.take();
			if (places.some((place) => meets(place, region))) this.judged.delete(pad);
		}
	}

	private verdictOf({ isTower }: NamedCourse, from: Pad, to: ReadonlyArray<Pad>): Verdict | undefined {
		const known = this.judged.get(from.instance);
		const isSame = known?.to.size() === to.size() && to.every(({ instance }) => known.to.includes(instance));
		return isSame && known.isTower === isTower ? known.verdict : undefined;
	}

	private judgeLegs(): void {
		const router = new Router(this.terrain!);
		const judge = legJudge(router, this.scripts);
		for (const course of this.courses()) {
			course.stages.forEach((to, index) => {
				for (const from of course.stages[index - 1] ?? []) {
					if (this.verdictOf(course, from, to)) continue;
					const verdict = judge(from, to);
					this.judged.set(from.instance, {
						to: to.map(({ instance }) => instance),
						isTower: course.isTower,
						verdict,
						region: regionOf(router.terrain, [from, ...to], verdict),
					});
					this.publish();
				}
			});
		}
	}

	/** Any move may open or close the way into a course. */
	private judgeWaysIn(): void {
		const { survey } = this.terrain!;
		survey.forget(({ code }) => code === "no-way-in");
		checkWaysIn(new Router(this.terrain!), this.scripts);
		this.publish();
	}

	/** A stage that is as it was keeps its view, so that nothing of it is drawn again. */
	private publish(moved?: ReadonlySet<BasePart>): void {
		const before = this.stages();
		const problems = [...(this.terrain?.survey.problems ?? [])];
		const stages: StageView[] = [];
		for (const course of this.courses()) {
			course.stages.forEach((pads, index) => {
				const earlier = course.stages[index - 1] ?? [];
				const legs = earlier.map((from) => ({ from, verdict: this.verdictOf(course, from, pads) }));
				for (const { verdict } of legs) if (verdict?.problem) problems.push(verdict.problem);
				const old: StageView | undefined = before[stages.size()];
				const hasMoved = moved !== undefined && [...pads, ...earlier].some(({ part }) => moved.has(part));
				if (old?.pads === pads && !hasMoved && legs.every(({ verdict }, at) => old.lines[at].verdict === verdict))
					return stages.push(old);
				const lines = legs.map(({ from, verdict }) => lineOfLeg(from, pads[0], hasMoved ? undefined : verdict));
				const status = worstOf(lines.map(({ kind }) => kind));
				stages.push({ course, number: index + 1, pads, tier: course.tiers[index], status, lines });
			});
		}
		this.stages(stages);
		this.problems([
			...problems.filter(({ severity }) => severity === "error"),
			...problems.filter(({ severity }) => severity !== "error"),
		]);
	}
}
