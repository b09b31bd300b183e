const FOLDER = "node_modules/@rbxts/types/include";
const FILES = ["generated/None.d.ts", "roblox.d.ts", "lua.d.ts", "macro_math.d.ts"];
/** What Roblox has, and its typings leave out. */
const UNTYPED: Record<string, string | undefined> = {
	AssetService: "PromptCreateAssetAsync",
	BodyPosition: "lastForce",
	Camera: "CoordinateFrame",
	CollectionService: "GetCollection",
	Color3: "toHSV",
	Controller: "bindButton getButton",
	CustomEvent: "GetAttachedReceivers SetValue ReceiverConnected ReceiverDisconnected",
	CustomEventReceiver: "GetCurrentValue EventConnected EventDisconnected SourceValueChanged",
	debug: "setmemorycategory getmemorycategory dumpcodesize",
	FlagStand: "FlagCaptured",
	HopperBin: "Selected Deselected",
	InsertService: "GetCollection",
	NetworkClient: "ConnectionAccepted ConnectionFailed",
	NetworkReplicator: "GetPlayer",
	OverlapParams: "Tolerance",
	Player:
		"User WaitForDataReady waitForDataReady loadBoolean loadInstance loadNumber loadString " +
		"saveBoolean saveInstance saveNumber saveString",
	PointsService: "AwardPoints GetAwardablePoints GetGamePointBalance GetPointBalance PointsAwarded",
	ServiceProvider: "FindService Close ServiceAdded",
	SkateboardPlatform: "equipped unequipped",
};

let text: string | undefined;
const members = new Map<string, Set<string>>();

/** It yields to Lune, so it comes before any simulation. */
export function readTypings(): void {
	text ??= FILES.map((file) => lune.fs.readFile(`${FOLDER}/${file}`)).join("\n");
}

function membersOf(name: string): Set<string> {
	const found = new Set(UNTYPED[name]?.split(" ") ?? []);
	for (const head of [`\ninterface ${name}`, `\ndeclare namespace ${name}`]) {
		for (let [_, at] = text!.find(head, 1, true); at !== undefined; at = text!.find(head, at, true)[1]) {
			if (text!.match("^[ <]", at + 1)[0] === undefined) continue;
			const body = text!
				.sub(at, text!.find("\n}", at, true)[0])
				.gsub("readonly ", "")[0]
				.gsub("function ", "")[0];
			for (const [member] of body.gsub("const ", "")[0].gmatch("\n%s+([%w_]+)[(:<?]")) found.add(member as string);
		}
	}
	return found;
}

/** Whether Roblox has a member of that name on any of these classes, data types or libraries. */
export function isRobloxs(types: ReadonlyArray<string>, member: string): boolean {
	return types.some((name) => {
		if (!members.has(name)) members.set(name, membersOf(name === "Object" ? "RBXObject" : name));
		return members.get(name)!.has(member);
	});
}
