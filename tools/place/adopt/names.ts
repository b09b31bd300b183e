import { numberInName } from "shared/course/order";

// What makers call things. Names are compared without their digits, spaces and signs.
const words = (list: string): ReadonlySet<string> => new Set(list.split(" "));

const CHECKPOINT = words("checkpoint checkpointpad checkpointpart");
const STAGE = words("cp stage level stagepad");
const SPAWN = words("spawn spawnpoint spawnpad spawnpart spawnlocation pad");
const PAD_FOLDER = words("checkpoints checkpoint checkpointfolder checkpointsfolder");
const STAGE_FOLDER = words("stages levels spawns spawnpoints");
const START = words("start begin");
const FINISH = words("finish end win goal final");

function wordOf(instance: Instance | undefined): string {
	return (instance?.Name ?? "").lower().gsub("[^%a]", "")[0];
}

export function isJustANumber(instance: Instance): boolean {
	return wordOf(instance) === "" && numberInName(instance.Name) !== undefined;
}

export function isInPadFolder({ Parent }: Instance): boolean {
	return PAD_FOLDER.has(wordOf(Parent));
}

export function isCalledCheckpoint(instance: Instance): boolean {
	return CHECKPOINT.has(wordOf(instance));
}

export function isCalledSpawn(instance: Instance): boolean {
	return SPAWN.has(wordOf(instance));
}

/** "Stage4", "Checkpoint 8", "Stages/3" and "SpawnPoints/Spawn2". */
export function isNumberedAsStage(instance: Instance): boolean {
	if (numberInName(instance.Name) === undefined) return false;
	if (isCalledCheckpoint(instance) || STAGE.has(wordOf(instance))) return true;
	return (
		(isJustANumber(instance) || isCalledSpawn(instance)) &&
		(isInPadFolder(instance) || STAGE_FOLDER.has(wordOf(instance.Parent)))
	);
}

export function endOfCourse(instance: Instance): "start" | "finish" | undefined {
	return START.has(wordOf(instance)) ? "start" : FINISH.has(wordOf(instance)) ? "finish" : undefined;
}

/** The numbered Model or Folder that something lies in. */
export function stageAround({ Parent }: Instance): Instance | undefined {
	return !Parent || isNumberedAsStage(Parent) ? Parent : stageAround(Parent);
}
