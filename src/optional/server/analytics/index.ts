import type { Janitor } from "@rbxts/janitor";
import { AnalyticsService, RunService } from "@rbxts/services";
import { progressOf } from "server/checkpoints/progress";
import { padChanged } from "server/checkpoints/signals";
import { coinsMoved } from "server/coins/economy";
import { allCourses } from "server/course";
import { runNumberIn } from "server/runs/results";
import { saves } from "server/saves";
import { config } from "shared/config";
import { MAIN } from "shared/course/names";
import { onPlayer } from "shared/util/lifecycle";
import { firstStageOf, funnelStep } from "./funnel";

/** Roblox allows 20 events a minute for each player, so coins from the course are added up first. */
const COIN_BATCH_SECONDS = 30;
/** Roblox keeps no more funnels than this. */
const MOST_FUNNELS = 10;
const { Gameplay } = Enum.AnalyticsEconomyTransactionType;

const visits = new Map<Player, { loggedStep?: string; unloggedCoins: number }>();

function logCoins(player: Player, amount: number, kind: EnumItem, item: string): void {
	if (amount === 0) return;
	const flow = amount > 0 ? Enum.AnalyticsEconomyFlowType.Source : Enum.AnalyticsEconomyFlowType.Sink;
	pcall(() =>
		AnalyticsService.LogEconomyEvent(
			player,
			flow,
			"Coins",
			math.abs(amount),
			saves.read(player).Coins,
			kind.Name,
			item,
		),
	);
}

function flushCoins(player: Player): void {
	const visit = visits.get(player);
	if (!visit) return;
	logCoins(player, visit.unloggedCoins, Gameplay, "coin");
	visit.unloggedCoins = 0;
}

function onCoinsMoved(player: Player, amount: number, kind: EnumItem, item: string): void {
	const visit = visits.get(player);
	if (!visit || kind !== Gameplay) return logCoins(player, amount, kind, item);
	if (visit.unloggedCoins === 0) task.delay(COIN_BATCH_SECONDS, flushCoins, player);
	visit.unloggedCoins += amount;
}

function logStage(player: Player): void {
	const [visit, { run }] = [visits.get(player), progressOf(player)];
	if (!visit || !run || run.stage() === 0 || !saves.isLoaded(player)) return;
	const course = run.course();
	if (allCourses().indexOf(course) >= MOST_FUNNELS) return;
	const [stage, stages] = [run.stage(), course.stages.size()];
	const funnel = course.name === MAIN ? "Course" : `Course ${course.name}`;
	const session = `run ${runNumberIn(saves.read(player), course.name)}`;
	const step = funnelStep(stage, stages);
	if (visit.loggedStep === `${funnel} ${session} ${step}`) return;
	visit.loggedStep = `${funnel} ${session} ${step}`;
	pcall(() =>
		AnalyticsService.LogFunnelStepEvent(player, funnel, session, step, `Stage ${firstStageOf(stage, stages)}`),
	);
}

function follow(player: Player, janitor: Janitor): void {
	visits.set(player, { unloggedCoins: 0 });
	janitor.Add(() => {
		flushCoins(player);
		visits.delete(player);
	});
}

/** A funnel of each course's stages, and the flow of coins, for the Creator Dashboard. Roblox takes neither from Studio. */
export function startAnalytics(): void {
	if (!config.analytics.enabled || RunService.IsStudio()) return;
	onPlayer(follow);
	saves.loaded.connect(logStage);
	padChanged.connect(logStage);
	coinsMoved.connect(onCoinsMoved);
}
