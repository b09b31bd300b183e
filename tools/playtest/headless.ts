import { Stamp } from "shared/for-tools";
import type { Client } from "tools/engine/client";
import { frameAt } from "tools/util/clock";
import { STAND_STILL } from "tools/physics/body";
import { Bot } from "tools/bot/bot";
import { Lessons } from "./lessons";
import type { Puppet } from "tools/bot/puppet";
import type { Router } from "tools/bot/router";

function puppetOf(client: Client): Puppet {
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
		pressReset: () => client.hands.key(Enum.KeyCode.R),
		teleport: (feet) => avatar.teleport(feet),
	};
}

/** A bot that plays on one of the engine's clients. */
export function botOn(client: Client, router: Router): Bot {
	return new Bot(puppetOf(client), router, client.world.makers && new Lessons(client, router));
}
