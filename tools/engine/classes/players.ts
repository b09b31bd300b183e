import { loadCharacter, prepareMorph } from "../characters/spawning";
import { mistake, need } from "../core/strict";
import { define } from "../instances/define";
import { doubtfulNil } from "../instances/missing";
import type { Node } from "../instances/node";
import { nodeOf } from "../instances/proxy";
import { guestOf } from "../instances/sides";
import { mouseOf } from "./input";
import { instancesOf } from "./instance";

const WEB_SECONDS = 0.1;

export function afterAWhile<T>({ realm }: Node, answer: T): T {
	realm.scheduler.sleep(WEB_SECONDS);
	return answer;
}

function findPlayer(players: Node, property: string, value: unknown): Player | undefined {
	return players.children.find((player) => player.get(property) === value)?.instance();
}

define("Players", {
	events: ["PlayerAdded", "PlayerRemoving", "PlayerMembershipChanged"],
	get: { NumPlayers: (players) => players.children.size() },
	methods: {
		GetPlayers: (players) => instancesOf(players.children.filter((child) => child.className === "Player")),
		GetUserThumbnailAsync: (players, userId) => {
			afterAWhile(players, undefined);
			return $tuple(`rbxthumb://type=AvatarHeadShot&id=${userId}&w=420&h=420`, true);
		},
		GetPlayerByUserId: (players, userId) => findPlayer(players, "UserId", userId),
		GetPlayerFromCharacter: (players, character) => character && findPlayer(players, "Character", nodeOf(character)),
	},
});

function joinTeam(player: Node, team: Node | undefined): void {
	const before = player.get<Node | undefined>("Team");
	player.set("Team", team);
	player.set("Neutral", team === undefined);
	if (team) player.set("TeamColor", team.get("TeamColor"));
	if (team === before) return;
	before?.fire("PlayerRemoved", player.instance());
	team?.fire("PlayerAdded", player.instance());
}

function teamOf(player: Node): Team | undefined {
	const team = player.get<Node | undefined>("Team");
	if (team) return team.instance<Team>();
	const teams = player.realm.root.childOfClass("Teams")?.children ?? [];
	const takesNewcomers = teams.some((other) => other.get("AutoAssignable") === true);
	return takesNewcomers ? doubtfulNil("Team", "The engine puts no newcomer on a team.") : undefined;
}

define("Teams", {
	methods: { GetTeams: (teams) => instancesOf(teams.children.filter((team) => team.className === "Team")) },
});

define("Team", {
	events: ["PlayerAdded", "PlayerRemoved"],
	methods: {
		GetPlayers: (team) =>
			instancesOf(team.realm.service("Players").children.filter((player) => player.get("Team") === team)),
	},
});

define("Player", {
	events: ["CharacterAdded", "CharacterRemoving", "CharacterAppearanceLoaded", "Chatted", "Idled"],
	// A newcomer with no friends here.
	defaults: {
		AccountAge: 100,
		MembershipType: Enum.MembershipType.None,
		Neutral: true,
		TeamColor: lune.roblox.BrickColor.White(),
		LocaleId: "en-us",
		FollowUserId: 0,
		HasVerifiedBadge: false,
		CharacterAppearanceId: 1,
		GameplayPaused: false,
	},
	serverOnly: ["LoadCharacterAsync", "CharacterAppearanceLoaded", "Kick", "RequestStreamAroundAsync"],
	readOnly: ["UserId"],
	get: { Team: teamOf },
	react: {
		Character: (player) => {
			const [before, character] = [
				player.get<Node | undefined>("_Announced"),
				player.get<Node | undefined>("Character"),
			];
			player.store("_Announced", character);
			if (before) player.fire("CharacterRemoving", before.instance());
			if (character) player.fire("CharacterAdded", character.instance());
		},
	},
	set: {
		// A morph. The reference does not say that the old body goes, so it stays.
		Character: (player, character) => {
			const morph = character && nodeOf(character);
			if (morph && player.realm.isServer && morph !== player.get("Character")) prepareMorph(guestOf(player), morph);
			player.set("Character", morph);
		},
		Team: (player, team) => joinTeam(player, team && nodeOf(team)),
		TeamColor: (player, colour) => {
			joinTeam(
				player,
				player.realm.service("Teams").children.find((team) => team.get("TeamColor") === colour),
			);
			player.set("TeamColor", colour);
		},
		RespawnLocation: (player, spawn) => {
			if (spawn && !nodeOf(spawn).isA("SpawnLocation")) mistake("RespawnLocation takes only a SpawnLocation");
			player.set("RespawnLocation", spawn && nodeOf(spawn));
		},
	},
	deprecated: ["GetRankInGroupAsync", "GetRoleInGroupAsync"],
	methods: {
		LoadCharacterAsync: (player) => loadCharacter(guestOf(player)),
		GetMouse: mouseOf,
		GetRankInGroupAsync: (player) => afterAWhile(player, 0),
		GetRoleInGroupAsync: (player) => afterAWhile(player, "Guest"),
		IsFriendsWithAsync: (player) => afterAWhile(player, false),
		HasAppearanceLoaded: (player) => player.get<Node | undefined>("Character")?.isInWorkspace() === true,
		DistanceFromCharacter: (player, point) => {
			const head = player.get<Node | undefined>("Character")?.child("Head");
			return head ? head.instance<Part>().Position.sub(point).Magnitude : 0;
		},
		Kick: (player, message) => guestOf(player).kick(message ?? ""),
		RequestStreamAroundAsync: (player, position) => {
			need(position, "Vector3", "The position to stream around");
			guestOf(player).prefetch(position);
		},
	},
});
