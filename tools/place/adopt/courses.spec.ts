/// <reference types="@rbxts/testez/globals" />
import { Survey } from "tools/bot/survey";
import { adoptTwice } from "tools/testing/adoption";
import { expectSame, expectText } from "tools/testing/expect";
import { addCourse, addLobby, addPortal } from "tools/testing/hubs";
import type { Studio } from "tools/testing/places";
import type { Flags } from "tools/adopt/choice";

const SIZE = [6, 1, 6];
const ROUTES = ["Lava", "Ice", "Sky"];
const DIRECTIONS = [
	[0, -1],
	[1, 0],
	[-1, 0],
];

/** Three routes lead away from the hub's floor. Their spots are an easy jump apart. */
function spot(route: number, number: number): number[] {
	const [x, z] = DIRECTIONS[route];
	return [x * (14 + number * 12), 10, z * (14 + number * 12)];
}

/** `path` is that of its Folder. */
function put(s: Studio, path: string, name: string, at: number[], className: "Part" | "SpawnLocation" = "Part") {
	const part = s.part(name, at, SIZE, className);
	const folders = path.split("/").filter((folder) => folder !== "");
	part.Parent = folders.reduce<Instance>((parent, folder) => s.folder(folder, parent), s.workspace);
	return part;
}

function hubOf(makePad: (s: Studio, route: number, number: number) => unknown, routes = [0, 1, 2]) {
	return (s: Studio): void => {
		s.part("Floor", [0, 10, 0], [40, 1, 40]);
		put(s, "", "Spawn", [0, 10.5, 0], "SpawnLocation");
		for (const number of [3, 1, 4, 2]) for (const route of routes) makePad(s, route, number);
	};
}

const inFolders = hubOf((s, route, number) => put(s, ROUTES[route], `Stage${number}`, spot(route, number)));

function adopted(build: (studio: Studio) => unknown, flags: Flags = {}, holdsCode = false) {
	const adoption = adoptTwice(build, flags, holdsCode);
	const { courses, lobby } = new Survey(adoption.file);
	return {
		...adoption,
		courses,
		sizes: courses.map(({ name, stages, isTower }) => `${name} ${stages.size()}${isTower ? " tower" : ""}`),
		spawns: lobby.map(({ instance }) => instance.Name).sort(),
	};
}

export = () => {
	describe("a hub", () => {
		const NAMED = ["Ice 4", "Lava 4", "Sky 4"];
		const layouts: Record<string, [(s: Studio) => void, string[]]> = {
			"a Folder for each route": [inFolders, NAMED],
			"a Folder of pads in each route": [
				hubOf((s, route, n) => put(s, `Map/${ROUTES[route]}/Checkpoints`, tostring(n), spot(route, n))),
				NAMED,
			],
			"Folders such as LavaCheckpoints": [
				hubOf((s, route, n) => put(s, `${ROUTES[route]}Checkpoints`, `Checkpoint${n}`, spot(route, n))),
				NAMED,
			],
			"numbered worlds": [
				hubOf((s, route, n) => put(s, `World${route + 1}/Checkpoints`, tostring(n), spot(route, n))),
				["World1 4", "World2 4", "World3 4"],
			],
			"pads that are named for their route": [
				hubOf((s, route, n) => put(s, "Checkpoints", `${ROUTES[route]} ${n}`, spot(route, n))),
				NAMED,
			],
			"pads with no numbers": [hubOf((s, route, n) => put(s, ROUTES[route], "Checkpoint", spot(route, n))), NAMED],
			"Folders whose names will not do": [
				hubOf((s, route, n) =>
					put(s, ["Folder", "7", string.rep("x", 51)][route], "Checkpoint", spot(route, n)).SetAttribute("Stage", n),
				),
				["Course 1 4", "Course 2 4", "Course 3 4"],
			],
			"a spawn of its own in each route": [
				hubOf((s, route, n) =>
					n === 1
						? put(s, ROUTES[route], "SpawnLocation", spot(route, n), "SpawnLocation")
						: put(s, ROUTES[route], `Stage${n - 1}`, spot(route, n)),
				),
				NAMED,
			],
			"neutral spawns in numbered stages": [
				hubOf((s, route, n) => put(s, `${ROUTES[route]}/Stages/${n}`, "Pad", spot(route, n), "SpawnLocation")),
				NAMED,
			],
			"two worlds in each route": [
				hubOf((s, route, n) => put(s, `${ROUTES[route]}/World${n > 2 ? 2 : 1}`, `Stage${2 - (n % 2)}`, spot(route, n))),
				NAMED,
			],
			"two routes of one name": [
				hubOf((s, route, n) => put(s, ["Run", "Run "][route], `Stage${n}`, spot(route, n)), [0, 1]),
				["Course 1 4", "Run 4"],
			],
			"a finish in each route": [
				hubOf((s, route, n) => put(s, `${ROUTES[route]}/Checkpoints`, n === 4 ? "Finish" : `${n}`, spot(route, n))),
				NAMED,
			],
		};
		for (const [name, [build, wanted]] of pairs(layouts)) {
			it(`with ${name} becomes a lobby and courses`, () => {
				const { sizes, spawns, doubts, checkpoints, problems } = adopted(build);
				expectSame([sizes, spawns, doubts], [wanted, ["Spawn"], []]);
				for (const { stage, position } of checkpoints)
					expect(math.abs(position[0] + position[2])).to.equal(14 + stage * 12);
				const faults = problems
					.map(({ code }) => code)
					.filter((code) => code !== "guessed-order" && code !== "name-mismatch");
				expectSame(faults, []);
			});
		}

		it("has Course on each route's Folder, or else on its pads", () => {
			const holders = (build: (s: Studio) => void) => adopted(build).courses[0].holders.map(({ Name }) => Name);
			expectSame(holders(layouts["a Folder of pads in each route"][0]), ["Ice"]);
			expectSame(holders(layouts["pads that are named for their route"][0]), ["Ice 1", "Ice 2", "Ice 3", "Ice 4"]);
		});

		it("gives each checkpoint its course, and tells of every spawn of the lobby", () => {
			const { checkpoints, lobby, leftOut } = adopted((s) => {
				inFolders(s);
				put(s, "", "Second", [10, 10.5, 10], "SpawnLocation");
				put(s, "", "Faraway", [500, 10, 500], "SpawnLocation");
			});
			expectSame([checkpoints[0].course, checkpoints[11].course], ["Ice", "Sky"]);
			expectSame([lobby.size(), leftOut.map(({ path }) => path)], [2, ["Workspace.Faraway"]]);
		});

		it("is split by --courses many in a place that runs on this code already", () => {
			const tagged = hubOf((s, route, n) => (s.pad(n, spot(route, n)).Parent = s.folder(ROUTES[route])));
			expectSame(adopted(tagged, {}, true).sizes, ["Main 4"]);
			expectSame(adopted(tagged, { courses: "many" }, true).sizes, NAMED);
		});

		it("is not made up where --courses many finds one route", () => {
			const single = hubOf((s, route, n) => put(s, "Lava", `Stage${n}`, spot(route, n)), [0]);
			const { sizes, doubts } = adopted(single, { courses: "many" });
			expectSame(sizes, ["Main 5"]);
			expectText(doubts[0], "found only one route");
		});

		it("takes --start for the lobby", () => {
			const { sizes, spawns } = adopted(inFolders, { start: "Floor" });
			expectSame([sizes, spawns.includes("Floor")], [NAMED, true]);
		});

		const far = (s: Studio, route: number, n: number) =>
			put(s, ROUTES[route], `Stage${n}`, [route * 900 - 900, 10, -900 - n * 12]);
		const thin: Record<string, [(s: Studio) => void, string]> = {
			"only their places tell the routes apart": [
				hubOf((s, route, n) => put(s, "Checkpoints", tostring(n), spot(route, n))),
				"no folder or name tells them apart",
			],
			"each route has another kind of pad": [
				hubOf((s, route, n) => {
					const pad = put(s, ROUTES[route], [`Stage${n}`, `Checkpoint${n}`, "Slab"][route], spot(route, n));
					if (route === 2) pad.SetAttribute("Level", n);
				}),
				"their pads are not alike",
			],
			"no walk leads to them": [
				hubOf((s, route, n) => put(s, ROUTES[route], `Stage${n}`, spot(route, n + 3))),
				"no walk",
			],
			"teleporters are named for them": [
				hubOf((s, route, n) => far(s, route, n) && n === 1 && put(s, "Teleporters", ROUTES[route], spot(route, 0))),
				"no walk",
			],
		};
		for (const [name, [build, why]] of pairs(thin)) {
			it(`is split in doubt where ${name}`, () => {
				const { courses, doubts } = adopted(build);
				expectSame(
					courses.map(({ stages }) => stages.size()),
					[4, 4, 4],
				);
				expectText(doubts[0], why, "--courses one");
				expect(adopted(build, { courses: "one" }).courses.size()).to.equal(1);
			});
		}

		it("is left as one course, in doubt, where nothing leads to its routes", () => {
			const { sizes, doubts } = adopted(hubOf(far));
			expectSame(sizes, ["Main 13"]);
			expectText(doubts[0], "--courses many");
			expectSame(adopted(hubOf(far), { courses: "many" }).sizes, NAMED);
		});
	});

	describe("a single route", () => {
		const start = (s: Studio) => put(s, "", "Spawn", [0, 10, 0], "SpawnLocation");
		const row = (count: number, make: (number: number) => unknown) => {
			for (const number of $range(1, count)) make(number);
		};
		const singles: Record<string, [(s: Studio) => unknown, number]> = {
			"whose worlds follow each other": [
				(s) => row(8, (n) => put(s, n > 4 ? "World2" : "World1", `Stage${((n - 1) % 4) + 1}`, [0, 10, -12 * n])),
				9,
			],
			"whose worlds lie far apart": [
				(s) =>
					row(8, (n) =>
						put(s, n > 4 ? "World2" : "World1", `Stage${((n - 1) % 4) + 1}`, [n > 4 ? 900 : 0, 10, -12 * n]),
					),
				9,
			],
			"that forks and joins again": [
				(s) => {
					row(3, (n) =>
						[-1, 1].forEach((x) => put(s, "Checkpoints", `${x < 0 ? "Left" : "Right"}${n}`, [x * 8, 10, -11 * n])),
					);
					row(2, (n) => put(s, "Checkpoints", `Both${n + 3}`, [0, 10, -33 - 11 * n]));
				},
				6,
			],
			"that goes round its spawn through two Folders": [
				(s) =>
					row(8, (n) => {
						const angle = (n / 9) * 2 * math.pi;
						put(s, n > 4 ? "Back" : "Out", "Checkpoint", [18 * math.sin(angle), 10, 18 * math.cos(angle) - 18]);
					}),
				9,
			],
			"of bare spawns with a finish after them": [
				(s) =>
					row(3, (n) => put(s, "", n === 3 ? "Finish" : "Spawn", [0, 10, -12 * n], n === 3 ? "Part" : "SpawnLocation")),
				3,
			],
			"with other numbered parts along it": [
				(s) =>
					row(4, (n) => {
						put(s, "Pads", `Checkpoint${n}`, [0, 10, -12 * n]);
						put(s, "Arches", `Stage${n}`, [9, 10, -12 * n - 6]);
					}),
				5,
			],
			"of bare numbers that lead to a win pad": [
				(s) => row(5, (n) => put(s, n === 5 ? "" : "Things", n === 5 ? "WinPad" : tostring(n), [0, 10, -12 * n])),
				5,
			],
		};
		for (const [name, [build, stages]] of pairs(singles)) {
			it(`${name} stays one course with no lobby`, () => {
				const { sizes, spawns, courses, problems } = adopted((s) => start(s) && build(s));
				expectSame([sizes, spawns, courses[0].holders], [[`Main ${stages}`], [], []]);
				expect(problems.some(({ code }) => code === "doubtful-courses")).to.equal(false);
			});
		}
	});

	describe("a tower", () => {
		function tower(s: Studio, path: string, x: number, height = 60) {
			put(s, path, "Spawn", [x, 10, 60], "SpawnLocation");
			put(s, path === "" ? "" : `${path}/Obby`, "WinPad", [x + 8, 10 + height, 60]);
		}

		it("is made of a spawn and a win pad, and not of numbered blocks", () => {
			const { sizes, checkpoints, doubts, spawns } = adopted((s) => {
				tower(s, "Tower of Tests", 0);
				for (const n of [1, 2, 3, 4]) put(s, "Tower of Tests/Blocks", tostring(n), [n * 7, 40, 0]);
			});
			expectSame([sizes, doubts, spawns], [["Tower of Tests 2 tower"], [], []]);
			expectSame(
				checkpoints.map(({ position }) => position[1]),
				[9.5, 69.5],
			);
		});

		it("needs no Folder", () => expectSame(adopted((s) => tower(s, "", 0)).sizes, ["Tower 1 2 tower"]));

		it("may be one of several round a lobby", () => {
			const { sizes, spawns } = adopted((s) => {
				put(s, "", "Middle", [0, 10, 0], "SpawnLocation");
				tower(s, "Towers/Red", -50);
				tower(s, "Towers/Blue", 50);
			});
			expectSame([sizes, spawns], [["Blue 2 tower", "Red 2 tower"], ["Middle"]]);
		});

		it("may stand beside a hub's routes", () => {
			const { sizes, spawns } = adopted((s) => {
				inFolders(s);
				tower(s, "Spire", 0);
			});
			expectSame([sizes, spawns], [["Ice 4", "Lava 4", "Sky 4", "Spire 2 tower"], ["Spawn"]]);
		});

		it("is in doubt with a win pad beside its spawn, or with two", () => {
			expectText(adopted((s) => tower(s, "Kit", 0, 0)).doubts[0], "only 8 studs from its start");
			const { doubts } = adopted((s) => {
				tower(s, "Kit", 0);
				put(s, "", "Goal", [0, 30, 60]);
			});
			expectText(doubts[0], "could be Workspace.Goal");
		});
	});

	describe("what a place has already", () => {
		function withCourses(s: Studio): void {
			addLobby(s);
			s.row(3).part("Bridge", [0, 10, 6], [6, 1, 28]);
			addCourse(s, "Lava", 3, [200, 10, 0], { Requires: "Main" });
			addCourse(s, "Spire", 2, [400, 10, 0], { Tower: true });
			addPortal(s, "Lava", [12, 10, 50]).SetAttribute("Level", 1);
			addPortal(s, "Spire", [-12, 10, 50]).SetAttribute("Level", 2);
		}
		const cases: Record<string, [Flags, boolean]> = {
			"with this code": [{}, true],
			"without this code": [{}, false],
			"where --pads names one course": [{ pads: "Lava" }, true],
			"where --start names the lobby": [{ start: "Start" }, true],
		};
		for (const [name, [flags, holdsCode]] of pairs(cases)) {
			it(`is kept ${name}`, () => {
				const { sizes, spawns, problems, leftOut, courses } = adopted(withCourses, flags, holdsCode);
				const faults = problems.map(({ message }) => message);
				expectSame([sizes, spawns, faults, leftOut], [["Main 3", "Lava 3", "Spire 2 tower"], ["Start"], [], []]);
				expect(courses[1].requires).to.equal("Main");
			});
		}

		it("gives its names to pads that have no tag yet", () => {
			const { sizes, spawns } = adopted((s) => {
				inFolders(s);
				ROUTES.forEach((route) => s.folder(route).SetAttribute("course", route === "Ice" ? "Frost" : `Old ${route}`));
			});
			expectSame([sizes, spawns], [["Frost 4", "Old Lava 4", "Old Sky 4"], ["Spawn"]]);
		});

		it("keeps the lobby of a single course", () => {
			const { sizes, spawns } = adopted((s) => {
				addLobby(s);
				for (const n of [1, 2, 3]) put(s, "", `Stage${n}`, [0, 10, 26 - 12 * n]);
			});
			expectSame([sizes, spawns], [["Main 3"], ["Start"]]);
		});
	});
};
