import Vide, { cleanup, source } from "@rbxts/vide";
import { remotes } from "shared/remotes";
import { Label, Panel } from "./parts";

const SHOWN_SECONDS = 4;

export function Notices(): Vide.Node {
	const notice = source("");
	let shownCount = 0;

	function show(message: string): void {
		const number = ++shownCount;
		notice(message);
		task.wait(SHOWN_SECONDS);
		if (number === shownCount) notice("");
	}
	cleanup(remotes.notice.listen(show));

	return (
		<Panel
			Name="Notice"
			AnchorPoint={new Vector2(0.5, 0)}
			Position={new UDim2(0.5, 0, 0, 68)}
			Size={UDim2.fromOffset(340, 48)}
			Visible={() => notice() !== ""}
		>
			<Label Text={notice} TextSize={18} TextWrapped />
		</Panel>
	);
}
