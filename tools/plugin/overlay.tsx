import { Workspace } from "@rbxts/services";
import Vide, { cleanup, effect, Index } from "@rbxts/vide";
import { MAIN, type Pad } from "shared/for-tools";
import type { LiveCheck } from "./check/live-check";
import type { Line, StageView } from "./check/view";
import { COLOURS } from "./common/colours";

const NUMBER_STUDS = 400;
const LETTER_PIXELS = 12;

function Lines({ lines }: { lines: () => ReadonlyArray<Line> }): Vide.Node {
	const adornment = new Instance("WireframeHandleAdornment");
	// Terrain lies at the origin, so that points are the world's own.
	[adornment.Adornee, adornment.AlwaysOnTop, adornment.Thickness] = [Workspace.Terrain, true, 3];
	// The default of -1 would undo AlwaysOnTop.
	adornment.ZIndex = 1;
	// Otherwise Studio hides it once the camera is far from its Adornee.
	adornment.AdornCullingMode = Enum.AdornCullingMode.Never;
	cleanup(adornment);
	effect(() => {
		adornment.Clear();
		for (const { points, kind } of lines()) {
			adornment.Color3 = COLOURS[kind];
			adornment.AddPath(points, false);
		}
	});
	return adornment;
}

function StageNumber({ stage, pad }: { stage: () => StageView; pad: () => Pad }): Vide.Node {
	// Every course counts from 1, so its first pad says which it is.
	const name = (): string => (stage().number === 1 && stage().course.name !== MAIN ? `${stage().course.name} ` : "");
	return (
		<billboardgui
			Name="StageNumber"
			Adornee={() => pad().part}
			AlwaysOnTop
			MaxDistance={NUMBER_STUDS}
			Size={() => UDim2.fromOffset(44 + name().size() * LETTER_PIXELS, 26)}
			StudsOffset={new Vector3(0, 5, 0)}
		>
			<textlabel
				BackgroundColor3={() => COLOURS[stage().status]}
				Font={Enum.Font.SourceSansBold}
				Size={UDim2.fromScale(1, 1)}
				Text={() => `${name()}${stage().number}`}
				TextColor3={new Color3(1, 1, 1)}
				TextSize={20}
			>
				<uicorner />
			</textlabel>
		</billboardgui>
	);
}

/** Draws over the world. It lies in CoreGui and is not Archivable, so no save or publish holds it. */
export function Overlay({ stages, obstacleLines }: LiveCheck): void {
	const folder = (
		<folder Name="ObbyOverlay" Archivable={false}>
			<Index each={stages}>
				{(stage) => (
					<folder Name="Stage">
						<Lines lines={() => stage().lines} />
						<Index each={() => stage().pads}>{(pad) => <StageNumber stage={stage} pad={pad} />}</Index>
					</folder>
				)}
			</Index>
			<Index each={() => new Map([...obstacleLines()].filter(([, lines]) => !lines.isEmpty()))}>
				{(lines) => <Lines lines={lines} />}
			</Index>
		</folder>
	) as Instance;
	folder.Parent = game.GetService("CoreGui");
	cleanup(folder);
}
