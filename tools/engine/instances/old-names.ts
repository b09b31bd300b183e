export function capitalised(name: string): string {
	return name.sub(1, 1).upper() + name.sub(2);
}

/** Deprecated members that are their capitalised selves. Roblox's typings leave most of these out. */
const CAPITALISED =
	"archivable brickColor breakJoints changed childAdded className clone destroy findFirstChild focus force getChildren " +
	"getMass getMinutesAfterMidnight getPlayers getService isA isDescendantOf isPlaying loadAnimation makeJoints maxForce " +
	"maxHealth mouseClick moveTo pause play position remove setMinutesAfterMidnight stop takeDamage userId velocity addItem " +
	"localPlayer workspace lighting keyDown isFriendsWith findPartOnRay findPartsInRegion3 loadAsset resize cframe " +
	"maxTorque angularvelocity location fire numPlayers part1";

const RENAMED: Record<string, string | undefined> = {
	children: "GetChildren",
	service: "GetService",
	players: "GetPlayers",
	playerFromCharacter: "GetPlayerFromCharacter",
	move: "MoveTo",
	cframe: "CFrame",
	angularvelocity: "AngularVelocity",
	CoordinateFrame: "CFrame",
	Pitch: "PlaybackSpeed",
	LoadCharacter: "LoadCharacterAsync",
	AwardBadge: "AwardBadgeAsync",
	UserHasBadge: "UserHasBadgeAsync",
	IsInGroup: "IsInGroupAsync",
	GetRankInGroup: "GetRankInGroupAsync",
	GetRoleInGroup: "GetRoleInGroupAsync",
	IsFriendsWith: "IsFriendsWithAsync",
	isFriendsWith: "IsFriendsWithAsync",
	GetProductInfo: "GetProductInfoAsync",
	GetModelSize: "GetExtentsSize",
	StoppedTouching: "TouchEnded",
	CreateCollisionGroup: "RegisterCollisionGroup",
	VIPServerId: "PrivateServerId",
	VIPServerOwnerId: "PrivateServerOwnerId",
	"Run Service": "RunService",
	"Script Context": "ScriptContext",
	"Teleport Service": "TeleportService",
};
for (const name of CAPITALISED.split(" ")) RENAMED[name] ??= capitalised(name);

/** Items that have been renamed, and that Roblox still takes. */
export const OLD_ITEMS: Record<string, Record<string, string | undefined> | undefined> = {
	RaycastFilterType: { Blacklist: "Exclude", Whitelist: "Include" },
	Font: { GothamSemibold: "GothamMedium" },
};

/** Today's name for a deprecated member, or the class of a service whose name differs from it. */
export function newNameOf(member: string): string | undefined {
	return RENAMED[member];
}
