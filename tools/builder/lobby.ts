import { partsOf } from "shared/for-tools";
import type { Dice } from "tools/util/dice";
import { addFolder } from "./parts/folders";
import { copyFromKit, Lane } from "./parts/lane";
import { GOLD, Scenery, WHITE } from "./parts/scenery";
import { TIERS } from "./parts/tiers";

const hex = Color3.fromHex;
const { Cobblestone, Grass } = Enum.Material;
const [PAVING, KERB] = [hex("d8bf94"), hex("a8835a")];

const LOBBY_RADIUS = 36;
/** The spawn is this far behind the middle, so that the portals are in view. */
const SPAWN_STUDS = 4;
const HEDGES = 20;
/** From the first pad of Main to the middle of the lobby. */
export const BEHIND_FIRST_PAD = new CFrame(0, -0.5, LOBBY_RADIUS + 3);
export const BOARDS_RADIUS = 29;

/** On the lobby's ground, facing its middle. 0 degrees is straight ahead of the spawn, and 90 is to its right. */
export function spotInLobby(degrees: number, radius: number): CFrame {
	return CFrame.Angles(0, math.pi - math.rad(degrees), 0).mul(new CFrame(0, 0, radius));
}

/** A leaderboard in a frame of its course's colour, on the ground at `at`. */
export function addBoard(parent: Instance, kit: Instance, board: string, color: Color3, at: CFrame): void {
	const stand = new Scenery(`${board} board`, parent, at);
	const face = copyFromKit(kit, "Leaderboard");
	face.Size = new Vector3(9, 10.5, 0.6);
	face.CFrame = at.mul(new CFrame(0, 7.5, 0));
	face.SetAttribute("Board", board);
	face.Parent = stand.model;
	stand.block([0, 7.5, 0.3], [10, 11.5, 0.8], color);
	for (const side of [-1, 1]) {
		stand.block([side * 5.3, 6.8, 0.3], [1, 13.6, 1.2], WHITE);
		stand.ball([side * 5.3, 14.1, 0.3], 1.5, GOLD);
	}
}

function addGround(lobby: Instance): void {
	const ground = new Scenery("Ground", lobby, CFrame.identity);
	ground.island(LOBBY_RADIUS * 2, TIERS[0]);
	ground.drum([0, 0.05, 0], 42, 1, KERB, Cobblestone);
	ground.drum([0, 0.1, 0], 39, 1, PAVING, Cobblestone);
	ground.block([0, 0, -20], [8.4, 0.26, 31], KERB);
	ground.block([0, 0, -20], [7, 0.32, 31], TIERS[0].color);
	// A sun round the spawn.
	ground.drum([0, 0.2, SPAWN_STUDS], 15.2, 1, KERB);
	ground.drum([0, 0.24, SPAWN_STUDS], 14, 1, hex("1c7ed6"));
	for (const ray of [0, 1, 2]) {
		const turn = CFrame.Angles(0, (ray * math.pi) / 6, 0);
		ground.block([0, 0, SPAWN_STUDS], [9, 0.56 + ray * 0.04, 9], hex("f59f00"), undefined, turn);
	}
}

/** It keeps players from walking off the edge, and is open towards the first pad. */
function addHedge(lobby: Instance): void {
	const hedge = new Scenery("Hedge", lobby, CFrame.identity);
	for (const index of $range(1, HEDGES - 1)) {
		const at = spotInLobby((index * 360) / HEDGES, LOBBY_RADIUS - 1.6);
		const height = 2.6 + (index % 2) * 0.1;
		hedge.block([0, height / 2, 0], [11.2, height, 2], hex("2f9e44"), Grass, at).CanCollide = true;
	}
}

/** The lawn behind the spawn is left free, for the portals of courses that are added later. */
function addGarden(lobby: Instance, dice: Dice): void {
	const garden = new Scenery("Garden", lobby, CFrame.identity);
	for (const side of [-1, 1]) {
		for (const degrees of [17, 50, 82]) {
			const { X, Z } = spotInLobby(side * degrees, LOBBY_RADIUS - 4).Position;
			garden.drum([X, 9, Z], 0.5, 9, hex("343a40"));
			garden.ball([X, 9.6, Z], 1.7, hex("ffe8a3"), Enum.Material.Neon);
		}
		for (const degrees of [116, 139, 162]) {
			const { X, Z } = spotInLobby(side * degrees, LOBBY_RADIUS - 1.6).Position;
			garden.plant(TIERS[0], [X, Z], dice);
		}
		for (const degrees of [50, 84]) {
			const { X, Z } = spotInLobby(side * degrees, 22.5).Position;
			garden.ball([X, 0.5, Z], 2.8, hex("37b24d"), Grass);
			garden.ball([X + 0.5, 1.7, Z], 1.3, dice.pick([hex("ff8787"), hex("ffd43b"), hex("f783ac")]));
		}
	}
}

/** The lobby, with its middle at the origin. Its spawn faces the gap in its hedge. */
export function buildLobby(kit: Instance, dice: Dice): Folder {
	const lobby = addFolder("Lobby");
	addGround(lobby);
	addHedge(lobby);
	addGarden(lobby, dice);

	const lane = new Lane(kit, dice, TIERS[0], 0);
	lane.put("LobbySpawn", [0, -0.1, -SPAWN_STUDS], [6, 1, 6]).Parent = lobby;
	for (const along of [9, 15, 21, 27]) lane.arrow([0, 0.16, along], 0);
	for (const arrow of partsOf(lane.model)) arrow.Color = WHITE;
	lane.model.Name = "Arrows";
	lane.model.Parent = lobby;
	return lobby;
}
