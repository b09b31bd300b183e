import { Players, ReplicatedStorage, RunService } from "@rbxts/services";
import { type Course, findCourse, padsAt } from "shared/for-tools";
import { Bot } from "tools/bot/bot";
import { bears, solidAt } from "tools/bot/piece";
import type { Puppet } from "tools/bot/puppet";
import { Router } from "tools/bot/router";
import { Terrain } from "tools/bot/terrain";
import { middleOfTop } from "tools/physics/solid";
import { flat, toLocal } from "tools/physics/vectors";
import { Survey } from "tools/bot/survey";
import {
	collectErrors,
	finding,
	type Finding,
	FOLDER,
	type LegResult,
	type Trial,
	type TrialResult,
	waitUntil,
} from "./protocol";
import { realPuppet } from "./puppet";

const RIDE = { seconds: 2, slipStuds: 1, leastWidth: 4 };
const PULSE_SECONDS = 5;

function checkStart(puppet: Puppet, router: Router, stages: Course, stage: number): Finding {
	const pads = padsAt(stages, stage);
	const isOnPad = (): boolean =>
		puppet.isReady() &&
		pads.some((pad) => vec.magnitude(router.standingOn(pad).body.feet.sub(puppet.body()!.feet)) < 6);
	const stands = waitUntil(isOnPad, 15);
	const hasHud = Players.LocalPlayer.FindFirstChildOfClass("PlayerGui")?.FindFirstChild("Hud") !== undefined;
	return finding(
		"Start",
		stands && hasHud,
		`${stands ? "stands" : "does not stand"} on pad ${stage}, and the HUD ${hasHud ? "shows" : "is missing"}`,
	);
}

/** Stands still on the first mover that is wide enough, and sees whether it stays on its spot. */
function checkRide(puppet: Puppet, terrain: Terrain): Finding {
	const ferry = terrain.filed.find((piece) => {
		const { still, at, isDeadly, isGone } = piece;
		const travels =
			at !== undefined &&
			vec.magnitude(flat(at(0).centre.sub(at(45).centre))) + vec.magnitude(flat(at(45).centre.sub(at(90).centre))) > 1;
		return (
			travels && bears(piece) && !isDeadly && !isGone && math.min(still.half.x, still.half.z) * 2 >= RIDE.leastWidth
		);
	});
	if (!ferry) return finding("Riding a mover", undefined, "the course has none that is wide enough");
	const spot = (): Vec | undefined =>
		puppet.isAlive() ? flat(toLocal(solidAt(ferry, puppet.frame()), puppet.body()!.feet)) : undefined;
	// Held above it at first, while it streams in.
	waitUntil(
		() =>
			(puppet.teleport(middleOfTop(solidAt(ferry, puppet.frame())).add(vec.create(0, 0.5, 0))) as undefined) ?? false,
		2,
	);
	task.wait(0.5);
	const before = spot();
	task.wait(RIDE.seconds);
	const [after, isOn] = [spot(), puppet.isReady()];
	const slip = before && after && isOn ? vec.magnitude(after.sub(before)) : undefined;
	const detail =
		slip === undefined
			? `fell off ${ferry.part.Name}`
			: "slid %.1f studs in %d s on %s".format(slip, RIDE.seconds, ferry.part.Name);
	return finding("Riding a mover", slip !== undefined && slip <= RIDE.slipStuds, detail);
}

function play({ course, stage }: Trial, world: Instance): Omit<TrialResult, "errors"> {
	waitUntil(() => world.GetDescendants().size() >= (world.GetAttribute("Count") as number), 30);
	const survey = new Survey(game, world);
	const router = new Router(new Terrain(survey));
	let crash: string | undefined;
	const puppet = realPuppet(router.terrain, (message) => (crash ??= message));
	const stages = findCourse(survey.courses, course)?.stages ?? [];
	const findings = [checkStart(puppet, router, stages, stage)];

	const bot = new Bot(puppet, router);
	waitUntil(() => bot.isDone || crash !== undefined, math.huge);
	RunService.UnbindFromRenderStep("ObbyBot");
	const legs: LegResult[] = [];
	for (const to of $range(stage + 1, math.min(stages.size(), bot.stage() + 1))) {
		legs.push({
			stage: to,
			isWalked: to <= bot.stage() && !bot.carried.some((leg) => stages[to - 1].includes(leg.to)),
		});
	}
	const failure = crash ?? bot.failure;
	if (failure !== undefined) findings.push(finding("The bot", false, failure));
	return { legs, findings: [...findings, checkRide(puppet, router.terrain)] };
}

export function runTrial(trial: Trial): void {
	if (trial.obbyTrial === "rejoin") return;
	const errors = collectErrors("Client");
	const folder = ReplicatedStorage.WaitForChild(FOLDER);
	const remote = folder.WaitForChild("Remote") as RemoteEvent;
	remote.OnClientEvent.Wait();
	print("Obby: a bot is playing. Leave the keys alone, or press Stop to end it.");
	const pulse = task.spawn(() => {
		while (task.wait(PULSE_SECONDS) > 0) remote.FireServer();
	});
	const [ran, result] = pcall(() => play(trial, folder.WaitForChild("Course")));
	task.cancel(pulse);
	remote.FireServer(ran ? { ...result, errors } : { legs: [], findings: [], errors: [...errors, `Plugin: ${result}`] });
}
