// The custom events, which say why players quit. Their fields are the course, the pad, and a detail.
import { AnalyticsService } from "@rbxts/services";
import type { Cause, Progress } from "server/checkpoints/player-progress";
import { progressOf } from "server/checkpoints/progress";
import { courseNamed } from "server/course";
import { saves } from "server/saves";
import { stageAt } from "shared/course/course";
import { causeOfDeath } from "./causes";
import { type Place, placeOf } from "./places";
import type { Visit } from "./visit";

const { CustomField01, CustomField02, CustomField03 } = Enum.AnalyticsCustomFieldKeys;
const LOADING: Place = { course: "Loading", pad: "Loading" };
const MIXED: Place = { course: "Mixed", pad: "Mixed" };

function event(player: Player, name: string, { course, pad }: Place, detail?: string): (value: number) => void {
	const fields = { [CustomField01.Name]: course, [CustomField02.Name]: pad, [CustomField03.Name]: detail };
	return (value) => AnalyticsService.LogCustomEvent(player, name, value, fields);
}

/** What is alike is added up. With no calls to spare it loses its labels, so that the total stays true. */
function count({ player, outbox }: Visit, name: string, place: Place, detail: string): void {
	const key = `${name} ${place.course} ${place.pad} ${detail}`;
	if (outbox.hasRoomFor(key)) outbox.add(key, event(player, name, place, detail));
	else outbox.add(name, event(player, name, MIXED, "Mixed"));
}

/** @internal */
export function logDeath(visit: Visit, stage: number, course: string, hazard: Instance | undefined): void {
	if (visit.attempt) visit.attempt.deaths += 1;
	count(visit, "Deaths", placeOf(course, stage), causeOfDeath(visit.player, hazard));
}

/** @internal */
export function logSkip(visit: Visit, stage: number, course: string, payment: string): void {
	count(visit, "Skips", placeOf(course, stage), payment);
}

/** @internal Times each stage that is passed on foot. Times cannot be added up, so a very fast player gives only some. */
export function followAttempt(visit: Visit, progress: Progress, cause: Cause): void {
	const { player, outbox, attempt } = visit;
	const [course, order] = [progress.courseName(), progress.currentPad()?.order ?? 0];
	if (attempt?.course === course && attempt.order === order) return;
	visit.attempt = { course, order, startedAt: os.clock(), deaths: 0 };
	if (cause !== "walked" || attempt?.course !== course) return;
	const place = placeOf(course, stageAt(courseNamed(course).stages, attempt.order));
	outbox.sample(event(player, "StageSeconds", place), math.round((os.clock() - attempt.startedAt) * 10) / 10);
}

/** @internal Its value is how often they had died on that stage, which tells the stuck from the bored. */
export function logLeaving({ player, outbox, attempt }: Visit): void {
	const progress = progressOf(player);
	const place = saves.isLoaded(player) ? placeOf(progress.courseName(), progress.currentStage()) : LOADING;
	outbox.send(event(player, "Left", place), attempt?.deaths ?? 0);
}
