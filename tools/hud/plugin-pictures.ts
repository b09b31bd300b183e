import { textFaults } from "./faults";
import { firstRelease, generated, placeOf } from "tools/testing/places";
import { addCourse, addLobby, addPortal, addTower } from "tools/testing/hubs";
import { drawAll } from "tools/engine/gui/picture";
import type { Screen } from "tools/engine/gui/screens";
import type { EditSession } from "tools/engine/studio/session";
import { courseWith, Desk } from "tools/testing/desk";

const WIDTHS = { narrow: 220, wide: 420 };

/** A course with tiers, a mover and faults of several kinds. */
export const faultyCourse = courseWith((studio) => {
	for (const order of $range(6, 14))
		studio.pad(order, [0, 10, -12 * order - (order > 12 ? 40 : 0) - (order > 8 ? 7 : 0)]);
	studio.find("Pad1").SetAttribute("Tier", "Meadow");
	studio.find("Pad8").SetAttribute("Tier", "Lagoon");
	studio.find("Coin2").Anchored = false;
	studio.copy("Mover", "Ferry", [30, 10, 0]);
});

/** A lobby with a locked course that has a gap, a tower, a long name and a portal to nowhere. */
export const faultyHub = courseWith((studio) => {
	addLobby(studio);
	studio.part("Bridge", [0, 10, 6], [6, 1, 28]);
	addCourse(studio, "Lava", 8, [200, 10, 0], { Requires: "Main", Reward: 25 });
	studio.find("Lava8").CFrame = new CFrame(200, 9.5, -140);
	addTower(studio, "Spire", 6, [-200, 10, 0]);
	addCourse(studio, "The very long and winding road to the moon", 3, [400, 10, 0]);
	["Lava", "Spire", "Moon"].forEach((to, index) => addPortal(studio, to, [index * 12 - 12, 10, 55]));
});

const editedOldPlace = placeOf((studio) => {
	for (const root of studio.row(5).roots) root.FindFirstChild("daily")?.Destroy();
}, firstRelease);

const oldObby = placeOf((studio) => {
	while (!studio.roots.isEmpty()) studio.roots.pop()!.Destroy();
	studio.part("SpawnLocation", [0, 10, 0], [6, 1, 6], "SpawnLocation");
	for (const number of [1, 2, 3])
		studio.part(`${number}`, [0, 10, -12 * number], [6, 1, 6]).Parent = studio.folder("Checkpoints");
	studio.script("Stats", studio.file.GetService("ServerScriptService"), 'stats.Name = "leaderstats"');
});

/** Takes a maker through every page, narrow in the dark theme and wide in the light one. */
export function tourPlugin(lookAt: (state: string, panel: Screen, studio: EditSession) => void): void {
	let desk = new Desk(faultyCourse());
	function look(state: string): void {
		for (const size of ["narrow", "wide"] as const) {
			const panel = { width: WIDTHS[size], height: 560 };
			desk.studio.panel = panel;
			desk.studio.setTheme(size === "narrow" ? "Dark" : "Light");
			lookAt(state, { ...panel, name: `plugin, ${size}`, notch: 0, homeBar: 0, hasTouch: false }, desk.settle().studio);
		}
	}
	look("Course");
	for (const state of ["Faults", "Edit", "Settings", "Build"]) {
		desk.select("Pad3").press(`${state}Tab`);
		look(state);
	}
	for (const job of ["Many", "A course"]) {
		desk.press(`Add ${job}`);
		look(`Build, ${job}`);
	}
	desk.select("Pad11").press("TestTab", "TestFrom");
	look("Test");
	desk = new Desk(faultyHub()).select("Lava6");
	for (const state of ["Course", "Faults", "Edit", "Test"]) {
		desk.press(`${state}Tab`);
		look(`${state}, with several courses`);
	}
	desk = new Desk(generated(8, 1)).press("BuildTab");
	look("Start my own");
	desk = new Desk(oldObby()).press("FindCheckpoints");
	look("Adopt");
	desk = new Desk(editedOldPlace());
	look("Update");
	desk.press("Update");
	look("Update, with conflicts");
}

export function pluginPictures(): Array<{ screen: string; state: string; svg: string; faults: string[] }> {
	const pictures: ReturnType<typeof pluginPictures> = [];
	tourPlugin((state, { name, width, height }, studio) => {
		const laid = studio.hands.look();
		const faults: string[] = [];
		for (const item of laid) {
			const isCut = item.box.x < -0.1 || item.box.x + item.box.width > width + 0.1;
			for (const fault of [...textFaults(item, 13), ...(isCut ? ["is cut off at the side"] : [])])
				faults.push(`${name}: ${item.node.name} ${fault}`);
		}
		const svg = `<svg viewBox="0 0 ${width} ${height}" width="${width}">${drawAll(laid)}</svg>`;
		pictures.push({ screen: name, state, faults, svg });
	});
	return pictures;
}
