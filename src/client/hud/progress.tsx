import { Players } from "@rbxts/services";
import { t } from "@rbxts/t";
import Vide, { For, Show } from "@rbxts/vide";
import { LOBBY, MAIN } from "shared/course/names";
import { Stamp } from "shared/course/stamps";
import type { Band } from "shared/course/tier-bands";
import { text } from "shared/text";
import { theme } from "shared/theme";
import { Pop } from "./motion";
import { Label, Panel, Round } from "./parts";
import { useAttribute, useBands, useCourseName, useOthersStages, useStageCount } from "./sources";

const { colors } = theme;
const [MARGIN, DOT] = [10, 6];
const TRACK = { top: 21, height: 8 };

/** The tiers' colours with hard edges, over the first `share` of the course. */
function stripes(bands: Band[], shareOf: (stage: number) => number, share: number, fallback: Color3): ColorSequence {
	const shown = bands.filter(({ first }, index) => index === 0 || shareOf(first) < share - 0.004);
	if (shown.isEmpty()) return new ColorSequence(fallback);
	const keypoints = [new ColorSequenceKeypoint(0, shown[0].color)];
	shown.forEach(({ first, color }, index) => {
		if (index === 0) return;
		const edge = math.max(shareOf(first) / share, keypoints[keypoints.size() - 1].Time + 0.0001);
		keypoints.push(
			new ColorSequenceKeypoint(edge, shown[index - 1].color),
			new ColorSequenceKeypoint(edge + 0.0001, color),
		);
	});
	return new ColorSequence([...keypoints, new ColorSequenceKeypoint(1, shown[shown.size() - 1].color)]);
}

/** A dot on the track wherever another player is. Those who are close together share one. */
function Others({ shareOf, width }: { shareOf: (stage: number) => number; width: () => number }): Vide.Node {
	const stages = useOthersStages();
	const slots = (): number[] => [...new Set(stages().map((stage) => (shareOf(stage) * (width() - DOT)).idiv(DOT)))];
	return (
		<For each={slots}>
			{(slot) => (
				<frame
					Name="OtherPlayer"
					BackgroundColor3={colors.text}
					Position={UDim2.fromOffset(slot * DOT, 1)}
					Size={UDim2.fromOffset(DOT, DOT)}
					ZIndex={2}
				>
					<Round />
				</frame>
			)}
		</For>
	);
}

function Track({ stage, count, width }: Record<"stage" | "count" | "width", () => number>): Vide.Node {
	const tierColor = useAttribute(Players.LocalPlayer, Stamp.tierColor, t.Color3, colors.progress);
	const tier = useAttribute(Players.LocalPlayer, Stamp.tier, t.string, "");
	const bands = useBands();
	const shareOf = (at: number): number => math.clamp((at - 1) / math.max(count() - 1, 1), 0, 1);
	const fillColor = (): Color3 => (tier() === "" ? colors.progress : tierColor());
	return (
		<frame
			Name="Track"
			BackgroundColor3={colors.track}
			Position={UDim2.fromOffset(MARGIN, TRACK.top)}
			Size={() => UDim2.fromOffset(width(), TRACK.height)}
		>
			<Round />
			<uigradient Color={() => stripes(bands(), shareOf, 1, colors.quiet)} />
			<frame Name="Fill" BackgroundColor3={new Color3(1, 1, 1)} Size={() => UDim2.fromScale(shareOf(stage()), 1)}>
				<Round />
				<uigradient Color={() => stripes(bands(), shareOf, shareOf(stage()), fillColor())} />
			</frame>
			<Others shareOf={shareOf} width={width} />
		</frame>
	);
}

export function Progress({ width = () => 204 }: { width?: () => number } = {}): Vide.Node {
	const player = Players.LocalPlayer;
	const stage = useAttribute(player, Stamp.currentStage, t.number, 1);
	const [count, course] = [useStageCount(), useCourseName()];
	const tier = useAttribute(player, Stamp.tier, t.string, "");
	const tierColor = useAttribute(player, Stamp.tierColor, t.Color3, colors.progress);
	const isInLobby = (): boolean => course() === LOBBY;
	function caption(): string {
		if (isInLobby()) return text.courses.choose;
		return tier() === "" && course() !== MAIN ? course() : tier();
	}
	return (
		<Panel Name="Progress" Size={() => UDim2.fromOffset(width(), theme.touch)}>
			<Label
				Name="Stage"
				AnchorPoint={new Vector2(0.5, 0.5)}
				Position={() => new UDim2(0.5, 0, 0, isInLobby() ? 15 : 11)}
				Size={() => new UDim2(1, -2, 0, isInLobby() ? 22 : 18)}
				Text={() => (isInLobby() ? text.courses.lobby : text.stage(stage(), count()))}
				TextScaled
			>
				<Pop on={stage} />
			</Label>
			<Show when={() => !isInLobby()}>
				{() => <Track stage={stage} count={count} width={() => width() - MARGIN * 2} />}
			</Show>
			<Label
				Name="Tier"
				Position={() => UDim2.fromOffset(4, isInLobby() ? 27 : 30)}
				Size={new UDim2(1, -8, 0, 13)}
				Text={caption}
				TextColor3={() => tierColor().Lerp(colors.text, 0.5)}
				TextSize={12}
				TextTruncate={Enum.TextTruncate.AtEnd}
			/>
		</Panel>
	);
}
