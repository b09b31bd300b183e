import { Players } from "@rbxts/services";
import { t } from "@rbxts/t";
import Vide, { For } from "@rbxts/vide";
import { LOBBY, MAIN } from "shared/course/names";
import { Stamp } from "shared/course/stamps";
import type { Band } from "shared/course/tier-bands";
import { text } from "shared/text";
import { theme } from "shared/theme";
import { Pop } from "./motion";
import { Border, Label, Panel, Round } from "./parts";
import { useAttribute, useBands, useCourseName, useOthersStages, useStageCount } from "./sources";

const { colors } = theme;
const [WIDTH, MARGIN, DOT] = [204, 10, 6];
const TRACK_WIDTH = WIDTH - MARGIN * 2;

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

/** A dot over the track wherever another player is. Those who are close together share one. */
function Others({ shareOf }: { shareOf: (stage: number) => number }): Vide.Node {
	const stages = useOthersStages();
	const slots = (): number[] => [
		...new Set(stages().map((stage) => math.round((shareOf(stage) * (TRACK_WIDTH - DOT)) / DOT))),
	];
	return (
		<For each={slots}>
			{(slot) => (
				<frame
					Name="OtherPlayer"
					BackgroundColor3={colors.text}
					Position={UDim2.fromOffset(MARGIN + slot * DOT, 21)}
					Size={UDim2.fromOffset(DOT - 1, DOT - 1)}
				>
					<Round />
				</frame>
			)}
		</For>
	);
}

export function Progress(): Vide.Node {
	const player = Players.LocalPlayer;
	const stage = useAttribute(player, Stamp.currentStage, t.number, 1);
	const count = useStageCount();
	const course = useCourseName();
	const isInLobby = (): boolean => course() === LOBBY;
	const tier = useAttribute(player, Stamp.tier, t.string, "");
	const tierColor = useAttribute(player, Stamp.tierColor, t.Color3, colors.progress);
	const bands = useBands();
	const shareOf = (at: number): number => math.clamp((at - 1) / math.max(count() - 1, 1), 0, 1);
	const fillColor = (): Color3 => (tier() === "" ? colors.progress : tierColor());
	function caption(): string {
		if (isInLobby()) return text.courses.choose;
		return tier() === "" && course() !== MAIN ? course() : tier();
	}
	return (
		<Panel Name="Progress" LayoutOrder={2} Size={UDim2.fromOffset(WIDTH, theme.barHeight)}>
			<Label
				Name="Stage"
				AnchorPoint={new Vector2(0.5, 0.5)}
				Position={() => new UDim2(0.5, 0, 0, isInLobby() ? 22 : 11)}
				Size={new UDim2(1, 0, 0, 20)}
				Text={() => (isInLobby() ? text.courses.lobby : text.stage(stage(), count()))}
				TextSize={19}
			>
				<Pop on={stage} />
			</Label>
			<Vide.Show when={() => !isInLobby()}>{() => <Others shareOf={shareOf} />}</Vide.Show>
			<frame
				Name="Track"
				BackgroundColor3={colors.track}
				Position={UDim2.fromOffset(MARGIN, 28)}
				Size={UDim2.fromOffset(TRACK_WIDTH, 11)}
				Visible={() => !isInLobby()}
			>
				<Round />
				<Border />
				<uigradient Color={() => stripes(bands(), shareOf, 1, colors.quiet)} />
				<frame Name="Fill" BackgroundColor3={new Color3(1, 1, 1)} Size={() => UDim2.fromScale(shareOf(stage()), 1)}>
					<Round />
					<uigradient Color={() => stripes(bands(), shareOf, shareOf(stage()), fillColor())} />
				</frame>
			</frame>
			<Label
				Name="Tier"
				Position={() => UDim2.fromOffset(0, isInLobby() ? 36 : 41)}
				Size={new UDim2(1, 0, 0, 14)}
				Text={caption}
				TextColor3={() => tierColor().Lerp(colors.text, 0.5)}
				TextSize={13}
				TextTruncate={Enum.TextTruncate.AtEnd}
			/>
		</Panel>
	);
}
