import { ServerStorage } from "@rbxts/services";
import Vide, { cleanup, For, source } from "@rbxts/vide";
import { type Design, designOf } from "tools/builder/design";
import { TIERS } from "tools/builder/parts/tiers";
import { GALLERY } from "tools/builder/patterns";
import type { Pattern } from "tools/builder/patterns/pattern";
import { Dice } from "tools/util/dice";
import { designOfOwn, OWN_STAGES, ownStages } from "../build/own-stages";
import { workInSlices } from "../check/slices";
import { said } from "../common/said";
import { findKit } from "../edits/pieces";
import { Hint, Stack, Text } from "./parts";
import { type Face, facesOf, PREVIEW, Preview } from "./preview";

const CARD = { nameHeight: 16, pipSize: 6, gap: 6 };

const knownFaces = new Map<Pattern, Face[]>();

function facesOfPattern(pattern: Pattern): Face[] {
	const kit = findKit();
	if (!kit || knownFaces.has(pattern)) return knownFaces.get(pattern) ?? [];
	const wish = { kit, dice: new Dice(1), palette: TIERS[pattern.tier], difficulty: 0.3, order: 1 };
	// The kit may lack a piece. A click then says which.
	const [isBuilt, faces] = pcall(() => facesOf(designOf(pattern).build(wish).model));
	if (isBuilt) knownFaces.set(pattern, faces);
	return isBuilt ? faces : [];
}

/** As many are filled as the tier that first uses a pattern. */
function Pips({ count }: { count: number }): Vide.Node {
	return TIERS.map(
		(_, index) =>
			(
				<frame
					Name="Pip"
					BackgroundColor3={new Color3(1, 1, 1)}
					BackgroundTransparency={index < count ? 0 : 0.8}
					Position={UDim2.fromOffset(4 + index * (CARD.pipSize + 1), 4)}
					Size={UDim2.fromOffset(CARD.pipSize - 1, CARD.pipSize - 1)}
					ZIndex={2}
				>
					<uicorner CornerRadius={new UDim(0.5, 0)} />
				</frame>
			) as Instance,
	);
}

interface CardProps {
	readonly name: string;
	readonly order: number | (() => number);
	readonly pips?: number;
	readonly faces: () => Face[];
	readonly act: () => string;
}

function StageCard({ name, order, pips, faces, act }: CardProps): Vide.Node {
	return (
		<textbutton
			Name={`Add ${name}`}
			Activated={() => said(act())}
			BackgroundTransparency={1}
			LayoutOrder={order}
			Text=""
		>
			<Preview faces={faces} />
			{pips === undefined ? undefined : <Pips count={pips} />}
			<Text
				AutomaticSize={Enum.AutomaticSize.None}
				Position={UDim2.fromOffset(0, PREVIEW.height)}
				Size={new UDim2(1, 0, 0, CARD.nameHeight)}
				Text={name}
				TextSize={13}
				TextTruncate={Enum.TextTruncate.AtEnd}
				TextWrapped={false}
			/>
		</textbutton>
	);
}

function Cards({ order, children }: { order: number; children?: Vide.Node }): Vide.Node {
	return (
		<frame
			AutomaticSize={Enum.AutomaticSize.Y}
			BackgroundTransparency={1}
			LayoutOrder={order}
			Size={UDim2.fromScale(1, 0)}
		>
			<uigridlayout
				CellPadding={UDim2.fromOffset(CARD.gap, CARD.gap)}
				CellSize={UDim2.fromOffset(PREVIEW.width, PREVIEW.height + CARD.nameHeight)}
			/>
			{children}
		</frame>
	);
}

function useOwnStages(): () => Instance[] {
	const stages = source(ownStages());
	let timer: thread | undefined;
	function lookSoon({ Name, Parent }: Instance): void {
		if (Name !== OWN_STAGES && Parent?.Name !== OWN_STAGES && Parent !== undefined) return;
		timer ??= task.defer(() => {
			timer = undefined;
			stages(ownStages());
		});
	}
	cleanup(ServerStorage.DescendantAdded.Connect(lookSoon));
	cleanup(ServerStorage.DescendantRemoving.Connect(lookSoon));
	cleanup(() => timer && task.cancel(timer));
	return stages;
}

export function Gallery({ order, add }: { order: number; add: (design: Design) => string }): Vide.Node {
	const pictures = GALLERY.map(() => source<Face[]>([]));
	// One picture a frame, so that the page opens at once.
	const painter = task.defer(() => {
		workInSlices();
		GALLERY.forEach((pattern, index) => {
			pictures[index](facesOfPattern(pattern));
			task.wait();
		});
	});
	cleanup(() => coroutine.status(painter) !== "dead" && task.cancel(painter));
	const own = useOwnStages();
	return (
		<Stack Name="Gallery" LayoutOrder={order}>
			<Hint Text="Click a stage to add it. More dots mean a trickier one." />
			<Cards order={1}>
				<For each={own}>
					{(stage, place) => {
						const faces = facesOf(stage);
						return (
							<StageCard
								name={stage.Name}
								order={() => place() - 1000}
								faces={() => faces}
								act={() => add(designOfOwn(stage))}
							/>
						);
					}}
				</For>
				{GALLERY.map(
					(pattern, index) =>
						(
							<StageCard
								name={pattern.name}
								order={index}
								pips={pattern.tier + 1}
								faces={pictures[index]}
								act={() => add(designOf(pattern))}
							/>
						) as Instance,
				)}
			</Cards>
		</Stack>
	);
}
