import { ReplicatedStorage } from "@rbxts/services";
import { type Course, findCourse, padsAt } from "shared/for-tools";
import { Bot } from "tools/bot/bot";
import { Router } from "tools/bot/router";
import { Survey } from "tools/bot/survey";
import { Terrain } from "tools/bot/terrain";
import { workInSlices } from "../check/slices";
import { Controls } from "./controls";
import type { Listener } from "./log";
import { measureBody } from "./measure-body";
import { findHud, measureMenu } from "./measure-menu";
import { measureRide } from "./measure-ride";
import { measureSounds } from "./measure-sounds";
import {
	type Figure,
	finding,
	type Finding,
	FOLDER,
	type LegResult,
	type Observations,
	type Pulse,
	SPARE_SECONDS,
	type Trial,
} from "./protocol";
import { type RealPuppet, realPuppet } from "./puppet";
import { attempt, waitUntil } from "./waiting";

const PULSE_SECONDS = 1;

function checkStart(puppet: RealPuppet, router: Router, stages: Course, stage: number): Finding {
	const pads = padsAt(stages, stage);
	const isOnPad = (): boolean =>
		puppet.isReady() &&
		pads.some((pad) => vec.magnitude(router.standingOn(pad).body.feet.sub(puppet.body()!.feet)) < 6);
	const stands = waitUntil(isOnPad, 15);
	const hasHud = findHud() !== undefined;
	return finding(
		"Start",
		stands && hasHud,
		`${stands ? "stands" : "does not stand"} on pad ${stage}, and the HUD ${hasHud ? "shows" : "is missing"}`,
	);
}

/** Those that it has tried. */
function legsOf(bot: Bot, stages: Course, firstStage: number): LegResult[] {
	const legs: LegResult[] = [];
	for (const stage of $range(firstStage + 1, math.min(stages.size(), bot.stage() + 1))) {
		const wasCarried = bot.carried.some((leg) => stages[stage - 1].includes(leg.to));
		const effort = bot.run?.efforts.get(stage) ?? { deaths: 0, replans: 0 };
		legs.push({ ...effort, stage, isWalked: stage <= bot.stage() && !wasCarried });
	}
	return legs;
}

function frameRateOf({ frames, hiddenFrames, seconds }: Controls): Figure {
	const measured = "%.0f, and %.0f%% of them were not drawn".format(frames / seconds, (hiddenFrames / frames) * 100);
	return { name: "Frames a second", measured, ours: "60" };
}

/** It adds to `seen` as it goes, so that a test that breaks off has something to show. */
function play({ course, stage, botSeconds }: Trial, world: Instance, seen: Observations): void {
	waitUntil(() => world.GetDescendants().size() >= (world.GetAttribute("Count") as number), 30);
	workInSlices();
	const terrain = new Terrain(new Survey(game, world));
	const controls = new Controls();
	const puppet = realPuppet(terrain, controls);
	const stages = findCourse(terrain.survey.courses, course)?.stages ?? [];
	seen.findings.push(checkStart(puppet, new Router(terrain), stages, stage));

	const physique = measureBody(controls, puppet, terrain);
	if (physique) {
		terrain.abilities = physique.abilities;
		puppet.jumpDelaySeconds = physique.jumpDelaySeconds;
		for (const figure of physique.figures) seen.figures.push(figure);
	} else {
		seen.findings.push(finding("The body", undefined, "it did not stand long enough to be measured"));
	}

	const bot = new Bot(puppet, new Router(terrain));
	const isInTime = waitUntil(() => bot.isDone || puppet.crash !== undefined, botSeconds);
	controls.release();
	const failure = isInTime ? (puppet.crash ?? bot.failure) : `it did not manage the course in ${botSeconds} s`;
	if (failure !== undefined) seen.findings.push(finding("The bot", false, failure));
	for (const leg of legsOf(bot, stages, stage)) seen.legs.push(leg);

	seen.figures.push(frameRateOf(controls));
	waitUntil(puppet.isReady, 10);
	measureRide(puppet, terrain, seen);
	measureMenu(controls.isHidden, seen);
	measureSounds(seen);
}

export function runTrial(trial: Trial, listener: Listener): void {
	const folder = ReplicatedStorage.WaitForChild(FOLDER);
	const remote = folder.WaitForChild("Remote") as RemoteEvent;
	const seen: Observations = { legs: [], findings: [], figures: [] };
	let isDone = false;
	task.spawn(() => {
		do remote.FireServer(identity<Pulse>({ ...seen, log: listener.logOf(trial.id), isDone }));
		while (task.wait(PULSE_SECONDS) > 0);
	});
	if (trial.obbyTrial !== "play") return;

	remote.OnClientEvent.Wait();
	const played = attempt(trial.botSeconds + SPARE_SECONDS.client, () =>
		play(trial, folder.WaitForChild("Course"), seen),
	);
	if (played.kind !== "done")
		seen.findings.push(
			finding("The test's client", false, played.kind === "threw" ? played.why : "it ran out of time"),
		);
	isDone = true;
}
