import { endOfCourse } from "./names";
import { type Site, studsToNearest } from "./sites";

/** By their colours. An old obby has a team for each pad. */
const knownTeams = new Map<Teams, Map<number, Team>>();

/** In Studio they may change between one look and the next. */
export function forgetTeams(): void {
	knownTeams.clear();
}

export function teamOf(spawn: SpawnLocation): Team | undefined {
	const service = spawn.FindFirstAncestorOfClass("DataModel")?.FindFirstChildOfClass("Teams");
	if (!service) return undefined;
	if (!knownTeams.has(service)) {
		const teams = new Map<number, Team>();
		for (const team of service.GetChildren())
			if (team.IsA("Team") && !teams.has(team.TeamColor.Number)) teams.set(team.TeamColor.Number, team);
		knownTeams.set(service, teams);
	}
	return knownTeams.get(service)!.get(spawn.TeamColor.Number);
}

/** The spawns of a site on which Roblox may put a newcomer. */
function newcomersSpawns({ members }: Site): SpawnLocation[] {
	return members.filter(
		(spawn): spawn is SpawnLocation =>
			spawn.IsA("SpawnLocation") && spawn.Enabled && (spawn.Neutral || teamOf(spawn)?.AutoAssignable === true),
	);
}

export function takesNewcomers(site: Site): boolean {
	return !newcomersSpawns(site).isEmpty();
}

export interface Start {
	/** Where players begin. It need not be one of the pads yet. Missing if the numbers or the route must say. */
	readonly site?: Site;
	/** What it must be one of, if `site` is missing and there are no numbers. */
	readonly among?: ReadonlyArray<Site>;
	/** Another spawn that has a claim. */
	readonly rival?: Site;
}

function nearestFirst(spawns: ReadonlyArray<Site>, pads: ReadonlyArray<Site>): Site[] {
	const studs = new Map(spawns.map((site, index) => [site, studsToNearest(site, pads) + index * 1e-9]));
	return [...spawns].sort((a, b) => studs.get(a)! < studs.get(b)!);
}

/** Before a run of numbers, only a lone spawn is a start. A lobby is left out, but has a claim. */
function beforeRun(pads: ReadonlyArray<Site>, onCourse: Site[], offCourse: Site[]): Start {
	if (!onCourse.isEmpty())
		return { site: onCourse.size() === 1 && onCourse[0].given === undefined ? onCourse[0] : undefined };
	const numbered = pads.filter(({ given }) => given !== undefined);
	const first = numbered.reduce((lowest, pad) => (pad.given! < lowest.given! ? pad : lowest));
	const plain = offCourse.filter(({ isOdd }) => !isOdd);
	if (plain.size() === 1 && newcomersSpawns(plain[0]).size() === 1) return { site: plain[0] };
	return { rival: nearestFirst(plain.isEmpty() ? offCourse : plain, [first])[0] };
}

/** Where Roblox would put a newcomer, as far as that settles it. `sites` are all that the place has. */
export function findStart(pads: ReadonlyArray<Site>, sites: ReadonlyArray<Site>): Start {
	const course = new Set(pads);
	const usable = sites.filter(takesNewcomers);
	const [onCourse, offCourse] = [usable.filter((site) => course.has(site)), usable.filter((site) => !course.has(site))];
	const isCalledStart = ({ instance, given }: Site): boolean =>
		endOfCourse(instance) === "start" && given === undefined;
	const named = [...usable, ...pads].find(isCalledStart);
	if (named) return { site: named };
	if (pads.filter(({ given }) => given !== undefined).size() * 2 >= pads.size())
		return beforeRun(pads, onCourse, offCourse);

	// A team that newcomers join was set up on purpose, while every new spawn is neutral.
	const ofTeams = usable.filter((site) => newcomersSpawns(site).some(({ Neutral }) => !Neutral));
	if (ofTeams.size() === 1) return { site: ofTeams[0] };
	const plain = offCourse.filter(({ isOdd }) => !isOdd);
	const [site, rival] = nearestFirst(plain.isEmpty() && onCourse.isEmpty() ? offCourse : plain, pads);
	if (site) return { site, rival };
	return onCourse.size() === 1 ? { site: onCourse[0] } : { among: onCourse.isEmpty() ? pads : onCourse };
}
