import Vide, { source } from "@rbxts/vide";
import { theme } from "shared/theme";
import { layout } from "./layout";

export const PAGE_MARGIN = 8;
const COLUMNS = 7;

/** Roblox may round a cell's width up, so each leaves a pixel spare. Otherwise the last would drop to a row of its own. */
function cellSize(columns: number, height: number): UDim2 {
	return new UDim2(1 / columns, -theme.gap - 1, 0, height);
}

/** Sets the buttons beside it out in rows, on a menu page. */
export function GridLayout(): Vide.Node {
	return (
		<uigridlayout
			CellPadding={UDim2.fromOffset(theme.gap, theme.gap)}
			CellSize={cellSize(COLUMNS, theme.touch)}
			FillDirectionMaxCells={COLUMNS}
			HorizontalAlignment={Enum.HorizontalAlignment.Center}
		/>
	);
}

/** With the gap under the last row. */
export function gridHeight(buttons: number): number {
	return math.ceil(buttons / COLUMNS) * (theme.touch + theme.gap);
}

/** A row of a menu page that sets its cards out in columns. */
export function Cards({
	columns,
	height,
	order = 0,
	children,
}: Vide.PropsWithChildren<{ columns: number; height: number; order?: number }>): Vide.Node {
	const content = source(Vector2.zero);
	// The window of an upright phone is narrow.
	const fitting = (): number => math.clamp(layout().window.width.idiv(height * 0.9 + theme.gap), 1, columns);
	return (
		<frame
			Name="Cards"
			BackgroundTransparency={1}
			LayoutOrder={order}
			Size={() => new UDim2(1, 0, 0, math.max(height, content().Y))}
		>
			<uigridlayout
				AbsoluteContentSizeChanged={content}
				CellPadding={UDim2.fromOffset(theme.gap, theme.gap)}
				CellSize={() => cellSize(fitting(), height)}
				FillDirectionMaxCells={fitting}
				HorizontalAlignment={Enum.HorizontalAlignment.Center}
			/>
			{children}
		</frame>
	);
}
