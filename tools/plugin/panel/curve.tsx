import Vide, { derive, Index } from "@rbxts/vide";
import type { Difficulty } from "tools/check/difficulty";
import { isSpike } from "tools/check/spikes";
import type { StageView } from "../check/view";
import { COLOURS } from "../common/colours";
import { show } from "../common/studio";
import { Button, Heading, Hint, Stack, Text } from "./parts";
import { colour } from "./theme";

const HEIGHT = 44;
const MOST_BARS = 60;
const MOST_SPIKES = 3;
/** Fewer stages make no curve. */
const LEAST_STAGES = 5;

interface Rated {
	readonly stage: StageView;
	/** Missing until the bot has a route. */
	readonly difficulty?: Difficulty;
	readonly isSpike: boolean;
}

function rate(stages: ReadonlyArray<StageView>): Rated[] {
	const hardest = new Map<number, Difficulty>();
	for (const { number, lines } of stages) {
		const all = lines.mapFiltered(({ verdict }) => verdict?.difficulty).sort((a, b) => a.overall > b.overall);
		if (!all.isEmpty() && all.size() === lines.size()) hardest.set(number, all[0]);
	}
	const shareAt = (number: number): number | undefined => hardest.get(number)?.overall;
	return stages
		.filter(({ number }) => number > 1)
		.map((stage) => ({ stage, difficulty: hardest.get(stage.number), isSpike: isSpike(shareAt, stage.number) }));
}

/** On a long course, a bar stands for the hardest of several stages. */
function barsOf(rated: ReadonlyArray<Rated>): Rated[] {
	const perBar = math.ceil(rated.size() / MOST_BARS);
	const bars: Rated[] = [];
	rated.forEach((one, index) => {
		const rival: Rated | undefined = bars[index.idiv(perBar)];
		if (!rival || (one.difficulty?.overall ?? -1) > (rival.difficulty?.overall ?? -1)) bars[index.idiv(perBar)] = one;
	});
	return bars;
}

function describeSpike({ stage, difficulty }: Rated): string {
	const { overall, hardestJump = "" } = difficulty!;
	const way = hardestJump.gsub("Workspace%.", "")[0];
	return `Stage ${stage.number} is far harder than those around it. ${math.round(overall * 100)}% of tries fail, most on the way ${way}.`;
}

/** Each property follows a plain value, so that a bar that has not changed costs Studio nothing. */
function Bar({ bar, place, count }: { bar: () => Rated; place: number; count: () => number }): Vide.Node {
	const stage = derive(() => bar().stage.number);
	const share = derive(() => bar().difficulty?.overall ?? 0);
	const kind = derive(() => (!bar().difficulty ? "pending" : bar().isSpike ? "warning" : "fine"));
	return (
		<frame
			Name={() => `Bar${stage()}`}
			AnchorPoint={new Vector2(0, 1)}
			BackgroundColor3={() => COLOURS[kind()]}
			BorderSizePixel={0}
			Position={() => UDim2.fromScale((place - 1) / count(), 1)}
			Size={() => new UDim2(1 / count(), -1, 0, 2 + share() * (HEIGHT - 2))}
		/>
	);
}

/** How hard one course is, from its start to its finish. */
export function Curve({ stages, order }: { stages: () => StageView[]; order: number }): Vide.Node {
	const rated = derive(() => rate(stages()));
	const bars = derive(() => barsOf(rated()));
	const count = derive(() => bars().size());
	const spikes = (): Rated[] =>
		rated()
			.filter((one) => one.isSpike)
			.filter((_, index) => index < MOST_SPIKES);
	return (
		<Stack Name="Difficulty" LayoutOrder={order} Visible={() => stages().size() >= LEAST_STAGES} gap={4}>
			<Heading Text="Difficulty" />
			<frame
				Name="Curve"
				BackgroundColor3={colour("Titlebar")}
				BorderSizePixel={0}
				LayoutOrder={1}
				Size={new UDim2(1, 0, 0, HEIGHT)}
			>
				<Index each={bars}>{(bar, place) => <Bar bar={bar} place={place} count={count} />}</Index>
			</frame>
			<Hint
				LayoutOrder={2}
				Text="A taller bar fails more often. This ranks your stages, and does not foretell real players."
			/>
			<Index each={spikes}>
				{(spike, place) => (
					<Stack Name="Spike" LayoutOrder={2 + place} gap={4}>
						<Text Name="SpikeText" Text={() => describeSpike(spike())} />
						<Button Name="ShowSpike" LayoutOrder={1} Text="Show me" act={() => show(spike().stage.pads[0].instance)} />
					</Stack>
				)}
			</Index>
		</Stack>
	);
}
