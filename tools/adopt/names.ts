import { asCourseName, numberInName } from "shared/for-tools";

// What makers call things. Names are compared without their digits, spaces and signs.
const words = (list: string): ReadonlySet<string> => new Set(list.split(" "));

const CHECKPOINT = words("checkpoint checkpointpad checkpointpart");
const STAGE = words("cp stage level stagepad");
const SPAWN = words("spawn spawnpoint spawnpad spawnpart spawnlocation pad");
const PAD_FOLDER = words("checkpoints checkpoint checkpointfolder checkpointsfolder");
const STAGE_FOLDER = words("stages levels spawns spawnpoints");
const START = words("start begin");
const FINISH = words("finish end win winner winners goal final");
/** Places beside a course, and things beside a pad. */
const ASIDE = words("lobby hub vip portal teleport teleporter tp shop admin secret select selector old backup unused");
const DOOR = words("portal teleport teleporter tp door gate entrance");
const HAZARD = words("lava kill killbrick killpart acid poison laser spike trap hazard death void");
/** Names that tell no route from another. */
const NAMELESS = words("folder model part union meshpart map obby parts pads");
const LONGEST_COURSE_NAME = 50;
const PROP = words("sign label text flag door gate button kill lava coin decor decoration");

export function wordOf(name: string): string {
	return name.lower().gsub("[^%a]", "")[0];
}

/** "VIPRoom_spawns" holds "vip", "room" and "spawn". */
function holdsWord(name: string, wanted: ReadonlySet<string>): boolean {
	const spaced = name.gsub("(%l)(%u)", "%1 %2")[0].gsub("(%u)(%u%l%l)", "%1 %2")[0];
	for (const [word] of spaced.lower().gmatch("%a+")) {
		if (wanted.has(word as string) || wanted.has((word as string).gsub("s$", "")[0])) return true;
	}
	return false;
}

export function isJustANumber({ Name }: Instance): boolean {
	return Name.match("^[%s%p]*%d[%d%s%p]*$")[0] !== undefined;
}

export function isCalledPadFolder({ Name }: Instance): boolean {
	return PAD_FOLDER.has(wordOf(Name));
}

export function isCalledCheckpoint({ Name }: Instance): boolean {
	return CHECKPOINT.has(wordOf(Name));
}

/** "RedCheckpoint" and "CheckPointModel". */
export function mentionsCheckpoint({ Name }: Instance): boolean {
	return wordOf(Name).match("checkpoint")[0] !== undefined && wordOf(Name).match("checkpoints$")[0] === undefined;
}

export function isCalledSpawn({ Name }: Instance): boolean {
	return SPAWN.has(wordOf(Name));
}

/** "Stage4", "Checkpoint 8", "Stages/3" and "SpawnPoints/Spawn2". */
export function isNumberedAsStage(instance: Instance): boolean {
	if (numberInName(instance.Name) === undefined) return false;
	if (isCalledCheckpoint(instance) || STAGE.has(wordOf(instance.Name))) return true;
	return (isJustANumber(instance) || isCalledSpawn(instance)) && isInStageFolder(instance);
}

export function isInStageFolder({ Parent }: Instance): boolean {
	const folder = wordOf(Parent?.Name ?? "");
	return PAD_FOLDER.has(folder) || STAGE_FOLDER.has(folder);
}

/** "spawn7" and "Pad 2". */
export function isNumberedSpawn(instance: Instance): boolean {
	return isCalledSpawn(instance) && numberInName(instance.Name) !== undefined;
}

export function endOfCourse({ Name }: Instance): "start" | "finish" | undefined {
	const word = wordOf(Name).gsub("checkpoint", "")[0].gsub("spawn.*", "")[0].gsub("pa[dr]t?$", "")[0];
	return START.has(word) ? "start" : FINISH.has(word) ? "finish" : undefined;
}

/** Many things have an "End", so that alone will not do. */
export function isCalledWinPad(instance: Instance): boolean {
	return endOfCourse(instance) === "finish" && !["end", "final", "endpart"].includes(wordOf(instance.Name));
}

/** "LavaPortal", or "Lava" in "Teleporters". */
export function isCalledDoorTo(part: Instance, course: string): boolean {
	const path = `${part.Parent!.Name} ${part.Name}`;
	const plain = (name: string): string => name.lower().gsub("[%s%p]", "")[0];
	return holdsWord(path, DOOR) && plain(course).size() > 1 && plain(path).find(plain(course), 1, true)[0] !== undefined;
}

/** A name without its last number: the "Easy" of "Easy 3". */
export function stemOf({ Name }: Instance): string {
	return Name.gsub("[%s%p]*%d+%.?%d*(%D*)$", "%1")[0];
}

/** A maker's name as that of a course, if it will do. "LavaCheckpoints" gives "Lava". */
export function asNameOfCourse(typed: string): string | undefined {
	const name = asCourseName(typed.gsub("[%s%p]*[Cc]heck[Pp]oints?$", "")[0]);
	if (name === undefined || name.size() > LONGEST_COURSE_NAME || utf8.len(name)[0] === undefined) return undefined;
	const isJustSigns = name.match("^[%d%s%p]*$")[0] !== undefined;
	const isNameless = [NAMELESS, PAD_FOLDER, STAGE_FOLDER, STAGE, SPAWN].some((list) => list.has(name.lower()));
	return isJustSigns || isNameless ? undefined : name;
}

export function isCalledProp({ Name }: Instance): boolean {
	return holdsWord(Name, PROP);
}

/** "LavaBrick", but not "LavaPortal", or "Lava" in "Teleporters". */
export function isCalledHazard(instance: Instance): boolean {
	return holdsWord(instance.Name, HAZARD) && !holdsWord(instance.Name, DOOR) && !liesAside(instance);
}

/** Whether it, or anything around it, is named as a lobby, a portal or the like. */
export function liesAside(instance: Instance): boolean {
	return lineOf(instance).some(({ Name }) => holdsWord(Name, ASIDE));
}

/** An instance and all that is around it, outwards, short of Workspace. */
export function lineOf(instance: Instance): Instance[] {
	const line: Instance[] = [];
	for (let link: Instance | undefined = instance; link && link.ClassName !== "Workspace"; link = link.Parent)
		line.push(link);
	return line;
}
