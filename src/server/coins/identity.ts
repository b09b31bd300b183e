import type { Janitor } from "@rbxts/janitor";
import { readCoin } from "shared/course/coin";
import { courseKey, courseNameOf } from "shared/course/names";
import { problemWith } from "shared/course/problem";
import { Stamp } from "shared/course/stamps";
import { reportProblem } from "../course/problems";

/** A script may parent a coin first, and give it its place or its Id in this time. */
const SETTLE_SECONDS = 2;

/** A smaller move is an animation. */
const BOB_STUDS = 3;

const holders = new Map<string, number>();

/**
 * Keeps a coin's identity in its attribute. It is soon fixed, or a coin that a script bobs up and down would pay
 * again and again. Only one that shares its identity with another goes on following its position.
 */
export function trackIdentity(instance: Instance, main: BasePart, janitor: Janitor, isFromFile: boolean): void {
	const settlesAt = isFromFile ? -math.huge : os.clock() + SETTLE_SECONDS;
	/** Its identity, within its course. */
	let claim: string | undefined;
	let home = main.Position;
	const isShared = (): boolean => claim !== undefined && holders.get(claim)! > 1;

	function become(fresh: string | undefined): void {
		if (claim !== undefined) holders.set(claim, holders.get(claim)! - 1);
		if (claim !== undefined && holders.get(claim) === 0) holders.delete(claim);
		if (fresh !== undefined) holders.set(fresh, (holders.get(fresh) ?? 0) + 1);
		claim = fresh;
	}
	function reread(): void {
		home = main.Position;
		const identity = readCoin(instance, reportProblem)?.identity;
		become(identity === undefined ? undefined : `${courseKey(courseNameOf(instance))}\n${identity}`);
		instance.SetAttribute(Stamp.coinIdentity, identity);
	}
	function onMoved(): void {
		main.SetAttribute(Stamp.coinHome, main.Position);
		const isLeap = main.Position.sub(home).Magnitude > BOB_STUDS;
		if ((isLeap && os.clock() < settlesAt) || isShared()) reread();
	}
	function warnIfShared(): void {
		const rest = `has the same Id or position (${instance.GetAttribute(Stamp.coinIdentity)}) as another coin, so only one of them pays. Move it, or give it an Id of its own.`;
		if (isShared()) reportProblem(problemWith(instance, "duplicate-coin", rest));
	}

	reread();
	janitor.Add(() => become(undefined));
	janitor.Add(main.GetPropertyChangedSignal("CFrame").Connect(onMoved));
	janitor.Add(instance.AttributeChanged.Connect((name) => name.lower() === "id" && reread()));
	if (isShared()) janitor.Add(task.delay(SETTLE_SECONDS, warnIfShared));
}
