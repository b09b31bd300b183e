import { AnalyticsService } from "@rbxts/services";
import { progressOf } from "server/checkpoints/progress";
import { allCourses } from "server/course";
import { runNumberIn } from "server/runs/results";
import { saves } from "server/saves";
import { MAIN } from "shared/course/names";
import { stepOf } from "./places";
import type { Visit } from "./visit";

/** Roblox keeps ten funnels, and onboarding is one of them. */
const MOST_COURSE_FUNNELS = 9;

/** @internal A step counts for the earlier ones too, so of a batch only the last is sent. */
export function logCourseStep({ player, outbox, loggedSteps }: Visit): void {
	const { run } = progressOf(player);
	const pad = run?.furthestPad();
	if (!run || !pad || !saves.isLoaded(player)) return;
	const course = run.course();
	if (allCourses().indexOf(course) >= MOST_COURSE_FUNNELS) return;
	const funnel = course.name === MAIN ? "Course" : `Course ${course.name}`;
	const session = `run ${runNumberIn(saves.read(player), course.name)}`;
	const key = `${funnel} ${session}`;
	const { step, name } = stepOf(course, pad.order);
	if (step <= (loggedSteps.get(key) ?? 0)) return;
	loggedSteps.set(key, step);
	outbox.sendOrAdd(key, () => AnalyticsService.LogFunnelStepEvent(player, funnel, session, step, name));
}
