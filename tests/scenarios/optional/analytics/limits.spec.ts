/// <reference types="@rbxts/testez/globals" />
import type { Server } from "tools/engine/server";
import { expectBetween, expectSame } from "tools/testing/expect";
import { placeOf } from "tools/testing/places";
import { type Obby, scenarios } from "tools/testing/scenario";
import { addCourse } from "tools/testing/worlds";

const FULL_SERVER = 50;
const COURSES = ["A", "B", "C", "D", "E", "F", "G", "H", "I", "J"];

const hundredPads = placeOf((studio) => {
	for (const order of $range(1, 100)) studio.pad(order);
});
const thousandPads = placeOf((studio) => {
	for (const order of $range(1, 1000)) studio.pad(order);
});
const tenCourses = placeOf((studio) => COURSES.forEach((name, index) => addCourse(studio, name, index * 30, 2)));

const load = <T>(server: Server, path: string) => server.require<T>(`ServerScriptService.ObbyServer.${path}`);

/** Plays through the game's own signals, since fifty bodies would take too long to move. */
function puppetOf(server: Server, userId: number) {
	const { player } = server.join(userId, { withoutClient: true });
	const { progressOf } = load<typeof import("server/checkpoints/progress")>(server, "checkpoints.progress");
	const { died } = load<typeof import("server/players/deaths")>(server, "players.deaths");
	const { coinsMoved } = load<typeof import("server/coins/economy")>(server, "coins.economy");
	const act = (work: () => void) => server.scheduler.spawn(work);
	const stage = () => progressOf(player).currentStage();
	return {
		die: () => act(() => died.fire(player, stage(), progressOf(player).courseName(), undefined)),
		earn: () => act(() => coinsMoved.fire(player, 1, Enum.AnalyticsEconomyTransactionType.Gameplay, "coin")),
		buy: () => act(() => coinsMoved.fire(player, -1, Enum.AnalyticsEconomyTransactionType.Shop, "script")),
		advance: () => act(() => progressOf(player).reach(progressOf(player).run!.course().stages[stage()][0])),
		enter: (course: string) => act(() => progressOf(player).enter(course)),
	};
}

const named = (obby: Obby, name: string) => obby.cloud.dashboard.custom.filter((event) => event.name === name);
const total = (obby: Obby, name: string) => named(obby, name).reduce((sum, { value }) => sum + value, 0);
const coins = (obby: Obby, flow: string) =>
	obby.cloud.analytics.reduce((sum, line) => sum + (tonumber(line.match(`^${flow} (%d+)`)[0]) ?? 0), 0);

export = () => {
	const scenario = scenarios(it, hundredPads, "analytics");

	scenario("a player who dies every second costs a few calls, and every death keeps its label", (obby) => {
		const puppet = puppetOf(obby.server(), 1);
		for (const _ of $range(1, 180)) {
			obby.run(1);
			puppet.die();
		}
		obby.server().shutDown();
		obby.run(1);
		expect(total(obby, "Deaths")).to.equal(180);
		expectBetween(named(obby, "Deaths").size(), 6, 7);
		expect(named(obby, "Deaths").every(({ fields }) => fields[1] === "Pad 1")).to.equal(true);
	});

	for (const seconds of [35, 70]) {
		scenario(`a full server that does everything each second, and stops after ${seconds}, loses no count`, (obby) => {
			const puppets = table.create(FULL_SERVER, 0).map((_, index) => puppetOf(obby.server(), index + 1));
			obby.run(1);
			for (const _ of $range(1, seconds)) {
				for (const { die, earn, buy, advance } of puppets) [die, earn, buy, advance].forEach((act) => act());
				obby.run(1);
			}
			obby.server().shutDown();
			obby.run(1);
			const all = FULL_SERVER * seconds;
			expectSame(obby.cloud.dashboard.losses, []);
			expectSame([total(obby, "Deaths"), coins(obby, "Source"), coins(obby, "Sink")], [all, all, all]);
			expect(named(obby, "Left").size()).to.equal(FULL_SERVER);
			const lastStep = `Course run 1 step ${seconds + 1} Pad ${seconds + 1}`;
			expect(obby.cloud.analytics.filter((line) => line === lastStep).size()).to.equal(FULL_SERVER);
		});
	}

	scenario(
		"on a course of 1,000 stages, pads share labels",
		(obby) => {
			obby.seed({ Checkpoint: 999 });
			const puppet = puppetOf(obby.server(), 1);
			obby.run(1);
			puppet.die();
			obby.server().shutDown();
			obby.run(1);
			expectSame(named(obby, "Deaths")[0].fields[1], "Pads 998 to 999");
			expectSame(obby.cloud.analytics, ["Course run 1 step 99 Pad 990"]);
		},
		thousandPads,
	);

	scenario(
		"ten courses and onboarding fit Roblox's ten funnels, and the tenth still has its deaths",
		(obby) => {
			const puppet = puppetOf(obby.server(), 1);
			for (const course of COURSES) {
				obby.run(15);
				puppet.enter(course);
				puppet.die();
			}
			obby.server().shutDown();
			obby.run(1);
			expectSame([obby.cloud.dashboard.losses, obby.cloud.analytics.size()], [[], 9]);
			expectSame(
				named(obby, "Deaths").map(({ fields }) => fields[0]),
				COURSES,
			);
		},
		tenCourses,
	);
};
