import Vide from "@rbxts/vide";
import { theme } from "shared/theme";

const COLUMNS = 5;
const CELL_WIDTH = 52;

/** Sets the buttons beside it out in rows, on a menu page. */
export function GridLayout(): Vide.Node {
	return (
		<uigridlayout
			CellPadding={UDim2.fromOffset(theme.gap, theme.gap)}
			CellSize={UDim2.fromOffset(CELL_WIDTH, theme.touch)}
		/>
	);
}

/** With the gap under the last row. */
export function gridHeight(buttons: number): number {
	return math.ceil(buttons / COLUMNS) * (theme.touch + theme.gap);
}
