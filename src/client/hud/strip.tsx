import Vide, { For, Show, source } from "@rbxts/vide";
import { LOBBY } from "shared/course/names";
import { layout, MARGIN, placedAt } from "./layout";
import { Panel } from "./parts";
import { Progress } from "./progress";
import { useCourseName } from "./sources";
import { type HudPart, isHudShown } from "./switches";

const ITEM_WIDTH = 97;

interface Item {
	readonly name: string;
	readonly content: () => Vide.Node;
	readonly part?: HudPart;
}

const items = source<Item[]>([]);

/** Adds a small panel beside the progress, as the timer does. A phone has room for one, and the lobby shows none. */
export function addToStrip(name: string, content: () => Vide.Node, part?: HudPart): void {
	items([...items(), { name, content, part }]);
}

export function Strip(): Vide.Node {
	const course = useCourseName();
	const shown = (): Item[] => (course() === LOBBY ? [] : items().filter(({ part }) => isHudShown(part)));
	const progressWidth = (): number => math.floor(layout().strip.width) - shown().size() * (ITEM_WIDTH + MARGIN);
	return (
		<frame Name="Strip" BackgroundTransparency={1} {...placedAt(({ strip }) => strip)}>
			<uilistlayout
				FillDirection={Enum.FillDirection.Horizontal}
				HorizontalAlignment={Enum.HorizontalAlignment.Center}
				Padding={new UDim(0, MARGIN)}
			/>
			<Show when={() => isHudShown("progress")}>{() => <Progress width={progressWidth} />}</Show>
			<For each={shown}>
				{({ name, content }, order) => (
					<Panel Name={name} LayoutOrder={order} Size={new UDim2(0, ITEM_WIDTH, 1, 0)}>
						{content()}
					</Panel>
				)}
			</For>
		</frame>
	);
}
