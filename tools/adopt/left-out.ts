import { findImpossible, hasTag, mainPart, numberInName, Tag } from "shared/for-tools";
import { codeOf, isLive, mentions } from "tools/check/foreign-scripts";
import { isBuilt } from "tools/util/mark";
import { Clue, isCharacterOrTool } from "./clues";
import { isCalledCheckpoint, isInStageFolder, isNumberedAsStage, isNumberedSpawn, lineOf } from "./names";
import { type Site, siteOf, strengthOf } from "./sites";

const STORES = ["ServerStorage", "ReplicatedStorage", "Lighting"] as const;

function looksLikePad({ clues, members }: Site): boolean {
	const isNumbered = (member: Instance): boolean =>
		numberInName(member.Name) !== undefined || lineOf(member).some(isNumberedAsStage);
	return clues.has(Clue.spawn) || strengthOf(clues) > Clue.padFolder.weight || members.some(isNumbered);
}

/** The sites that look like pads, and are not among the `used`. */
export function findUnused(sites: ReadonlyArray<Site>, used: ReadonlyArray<Site>): Site[] {
	const taken = new Set(used.map(({ instance }) => instance));
	return sites.filter((site) => !site.members.some((member) => taken.has(member)) && looksLikePad(site));
}

function looksLikeStage(instance: Instance): boolean {
	const isCalledSo = [isNumberedAsStage, isNumberedSpawn, isCalledCheckpoint, isInStageFolder].some((is) =>
		is(instance),
	);
	const isMarked = isCalledSo || instance.IsA("SpawnLocation") || hasTag(instance, Tag.checkpoint);
	return isMarked && mainPart(instance) !== undefined && !findImpossible(instance);
}

/** The stages and pads that lie in storage, where the game does not look. */
export function findStored(place: DataModel): Site[] {
	const stored: Site[] = [];
	function search(container: Instance): void {
		for (const child of container.GetChildren()) {
			if (isBuilt(child) || isCharacterOrTool(child)) continue;
			if (looksLikeStage(child)) stored.push(siteOf(child));
			else search(child);
		}
	}
	for (const store of STORES.mapFiltered((name) => place.FindFirstChildOfClass(name))) search(store);
	return stored;
}

/** Those that a script may bring into Workspace. The others are backups, or the pieces of a kit. */
export function awaitingScript(stored: ReadonlyArray<Site>, scripts: ReadonlyArray<LuaSourceContainer>): Site[] {
	const bringers = scripts.filter((source) => isLive(source) && mentions(codeOf(source), "%.parent%s*=[^=]"));
	const opened = STORES.filter((store) => bringers.some((source) => mentions(codeOf(source), store.lower())));
	return stored.filter(({ instance }) =>
		opened.some((store) => instance.FindFirstAncestorOfClass(store) !== undefined),
	);
}
