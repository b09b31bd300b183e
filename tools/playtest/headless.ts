import { MAIN, Stamp } from "shared/for-tools";
import type { Client } from "tools/engine/client";
import { frameAt } from "tools/util/clock";
import { STAND_STILL } from "tools/physics/body";
import { Bot } from "tools/bot/bot";
import type { Guest } from "tools/engine/guest";
import { Lessons } from "./lessons";
import { hasFinished } from "./saves";
import { Tour } from "./tour";
import type { Puppet } from "tools/bot/puppet";
import type { Router } from "tools/bot/router";

function puppetOf(guest: Guest, client: Client): Puppet {
	const { avatar } = client;
	return {
		steerBy: (decide) => {
			avatar.steer = () => {
				const input = decide();
				avatar.input = avatar.humanoid()?.get("Sit") === true ? { ...STAND_STILL, jump: true } : input;
			};
		},
		frame: () => frameAt(client.clock.now),
		body: () => avatar.body,
		isAlive: () => avatar.isAlive(),
		isReady: () => avatar.isReady(),
		walkSpeed: () => avatar.humanoid()!.get("WalkSpeed"),
		stage: () => (client.localPlayer().attributes.get(Stamp.stage) as number | undefined) ?? 0,
		course: () => (client.localPlayer().attributes.get(Stamp.currentCourse) as string | undefined) ?? MAIN,
		hasFinished: (course) => hasFinished(guest, course),
		pressReset: () => client.hands.key(Enum.KeyCode.R),
		teleport: (feet) => avatar.teleport(feet),
	};
}

/** What the menu's lists of courses and of stages send. */
function chooseInMenu(client: Client, choice: string, value: string | number): void {
	const remote = client.service("ReplicatedStorage").child("ObbyRemotes")!.child(choice)!;
	client.scheduler.spawn(() => remote.instance<RemoteEvent>().FireServer(value));
}

export interface Tourist {
	readonly bot: Bot;
	readonly tour: Tour;
}

/** A bot that plays every course, on a guest's client. */
export function botOn(guest: Guest, client: Client, router: Router): Tourist {
	const tour = new Tour(router, (choice, value) => chooseInMenu(client, choice, value));
	const lessons = client.world.makers && new Lessons(client, router);
	return { bot: new Bot(puppetOf(guest, client), router, lessons, (bot) => tour.lead(bot)), tour };
}
