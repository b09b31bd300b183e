// New stages for a course: planned outside the place, and then put into it as one step of undo.
import { Workspace } from "@rbxts/services";
import { hasTag, LOBBY, readCoin, Tag, topOf } from "shared/for-tools";
import type { Terrain } from "tools/bot/terrain";
import { findHome } from "tools/builder/add-course";
import { Chain, type Link, type Start } from "tools/builder/chain";
import type { Wish } from "tools/builder/design";
import { dress } from "tools/builder/dressing";
import { buildFinish, FINISH } from "tools/builder/ends";
import { BESIDE_PODIUM } from "tools/builder/landmarks";
import { moveBy, paintPad } from "tools/builder/parts/lane";
import { addPortal, WAY_BACK } from "tools/builder/parts/portal";
import { Room } from "tools/builder/room";
import { headingOf, type Shape, wayOf } from "tools/builder/shapes";
import { groupsIn, keepGroupsApart } from "tools/builder/switch-groups";
import { hasVoxels } from "tools/check/doubts";
import { toVector } from "tools/physics/vectors";
import { Dice } from "tools/util/dice";
import { refuse } from "tools/util/refusal";
import type { LiveCheck } from "../check/live-check";
import { show } from "../common/studio";
import { orderAfter, putInCourse, setAttribute, setOrder } from "../edits/orders";
import { canHoldPieces } from "../edits/pieces";
import { record } from "../edits/record";
import { stageModelOf } from "../edits/stage-model";
import { findJoint, type Joint, overhangOf } from "./joint";
import { currentTerrain, neededKit, newSeed } from "./ready";

/** A save knows a coin by where it lay. */
function pinCoins(moved: Instance): void {
	for (const coin of [moved, ...moved.GetDescendants()]) {
		const identity = hasTag(coin, Tag.coin) ? readCoin(coin, () => {})?.identity : undefined;
		if (identity !== undefined) setAttribute(coin, "Id", identity);
	}
}

/** For a job. */
export class Extension {
	readonly chain: Chain;
	readonly joint: Joint;

	private readonly terrain: Terrain;
	private readonly room: Room;
	private readonly edits: number;
	private readonly kit = neededKit();
	private readonly dice = new Dice(newSeed());

	constructor(
		private readonly check: LiveCheck,
		course: string,
		private readonly shape: Shape,
		private readonly after?: number,
	) {
		this.terrain = currentTerrain(check);
		this.edits = check.edits;
		const joint = (this.joint = findJoint(check, this.terrain, course, after));
		const room = (this.room = new Room(this.terrain.everywhere(), joint.leaving));
		const { position, heading } = joint.start;
		const site = {
			place: game,
			room,
			steering: shape.steer(position, heading),
			shiftOfRest: joint.kind === "middle" ? (onward: Start) => toVector(this.shiftTo(onward)) : undefined,
		};
		this.chain = new Chain(site, joint.start);
	}

	wishFor(index: number): Omit<Wish, "difficulty" | "palette"> {
		const { kit, dice, shape, joint } = this;
		const leavesFromOtherPad = index === 0 && joint.kind === "onward";
		return { kit, dice, order: this.orderOf(index), leastRise: shape.leastRise, leavesFromOtherPad };
	}

	/** Gives what there is to say. */
	putIn(name: string, words: string): string {
		const { chain, joint, room, dice } = this;
		const { course, stage, kind } = joint;
		dress(
			chain.links,
			room,
			dice,
			course.tiers[kind === "onward" && stage > 1 ? stage - 1 : stage - 2]?.name,
			kind === "onward",
		);
		const groups = groupsIn((tag) => this.terrain.survey.tagged(tag));
		for (const { model } of chain.links) keepGroupsApart(model, groups);
		this.checkNothingCameBetween();

		return record(name, () => {
			const last = chain.links[chain.links.size() - 1];
			const own = stageModelOf(course.stages, stage);
			const home = [(own ?? joint.pad.instance).Parent!, ...course.holders].find(canHoldPieces) ?? Workspace;
			const finish = kind === "onward" ? this.newFinish(last) : undefined;
			if (kind === "onward") this.leadOnFromPad(chain.links[0]);
			else this.moveAlong(last);
			const models = chain.links.map(({ model }) => model);
			(finish ? [...models, finish] : models).forEach((model, index) => {
				model.Parent = index === 0 && kind === "onward" && own && canHoldPieces(own) ? own : home;
				putInCourse(model, course.name);
			});
			show(last.model);
			return hasVoxels(Workspace) ? `${words} The plugin cannot see terrain, so look that none is in the way.` : words;
		});
	}

	private orderOf(index: number): number {
		const { kind, course, stage, pad } = this.joint;
		if (kind === "middle") return orderAfter(course.stages, stage - 1);
		return index === 0 ? pad.order : math.floor(pad.order) + index;
	}

	/** What takes the pad at the joint to the end of the new stages. */
	private shiftTo({ position, heading }: Start): Vector3 {
		const { part, depth } = this.joint.pad;
		return position.add(overhangOf(part, wayOf(heading))).sub(topOf(part).sub(Vector3.yAxis.mul(depth)));
	}

	/** The maker may have gone on building meanwhile. */
	private checkNothingCameBetween(): void {
		const { check, joint } = this;
		if (check.edits === this.edits) return;
		const terrain = currentTerrain(check);
		const now = findJoint(check, terrain, joint.course.name, this.after);
		const room = new Room(terrain.everywhere(), now.leaving);
		const isSame =
			now.pad.instance === joint.pad.instance &&
			now.pad.order === joint.pad.order &&
			now.start.position === joint.start.position &&
			now.kind === joint.kind;
		const fits = this.chain.links.every(({ needs, frame }) => needs.every((box) => room.isFree(box, frame.Position)));
		if (!isSame || !fits || joint.kind === "middle") refuse("The course has changed meanwhile. Try again.");
	}

	private leadOnFromPad({ pad, palette }: Link): void {
		const { stage, pad: first } = this.joint;
		pad.Destroy();
		if (stage > 1 || palette.name === "") return;
		first.part.Color = palette.color;
		setAttribute(first.instance, "Tier", palette.name);
	}

	private newFinish({ palette, next: { position, heading } }: Link): Model {
		const finish = buildFinish(this.kit, palette, this.orderOf(this.chain.links.size()));
		const home = findHome(this.terrain.survey)!.name;
		if (home === LOBBY || home !== this.joint.course.name) addPortal(finish, this.kit, home, WAY_BACK, BESIDE_PODIUM);
		moveBy(finish, CFrame.Angles(0, heading, 0).add(position));
		return finish;
	}

	private moveAlong({ palette, next: onward }: Link): void {
		const { kind, course, stage, pad, moving } = this.joint;
		// A finish also turns, to face the way that leads to it.
		const turn = kind === "finish" ? onward.heading - headingOf(pad.part.CFrame.LookVector) : 0;
		const { Position } = pad.part;
		const move = CFrame.Angles(0, turn, 0)
			.add(Position.add(this.shiftTo(onward)))
			.mul(new CFrame(Position.mul(-1)));
		for (const instance of moving) {
			pinCoins(instance);
			moveBy(instance, move);
		}
		if (kind !== "finish") return;
		stageModelOf(course.stages, stage)!.Name = FINISH;
		setOrder(pad.instance, this.orderOf(this.chain.links.size()));
		paintPad(pad.part, palette);
	}
}
