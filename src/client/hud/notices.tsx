import Vide, { source } from "@rbxts/vide";
import { theme } from "shared/theme";
import { Button, Label, Panel } from "./parts";

const SHOWN_SECONDS = 4;
const OFFER_SECONDS = 10;
const ACTION_WIDTH = 84;

export interface Notice {
	readonly message: string;
	/** Larger, and in gold. */
	readonly isGrand?: boolean;
	/** A button beside the message. */
	readonly action?: { readonly label: string; readonly run: () => void };
}

export const notice = source<Notice>();

/** Shows a message for a few seconds, in place of any other. */
export function notify(shown: Notice): void {
	notice(shown);
	task.delay(shown.action ? OFFER_SECONDS : SHOWN_SECONDS, () => notice() === shown && notice(undefined));
}

export function Notices(): Vide.Node {
	const hasAction = (): boolean => notice()?.action !== undefined;
	const isGrand = (): boolean => notice()?.isGrand === true;
	function act(): void {
		const action = notice()?.action;
		notice(undefined);
		action?.run();
	}

	return (
		<Panel
			Name="Notice"
			LayoutOrder={1}
			Size={UDim2.fromOffset(theme.columnWidth, theme.touch)}
			Visible={() => notice() !== undefined}
		>
			<Label
				Name="Message"
				Position={UDim2.fromOffset(8, 0)}
				Size={() => new UDim2(1, -16 - (hasAction() ? ACTION_WIDTH : 0), 1, 0)}
				Text={() => notice()?.message ?? ""}
				TextColor3={() => (isGrand() ? theme.colors.coin : theme.colors.text)}
				TextSize={() => (isGrand() ? 19 : 15)}
				TextWrapped
			/>
			<Button
				Name="Action"
				Activated={act}
				Position={new UDim2(1, -ACTION_WIDTH, 0, 0)}
				Size={new UDim2(0, ACTION_WIDTH, 1, 0)}
				Text={() => notice()?.action?.label ?? ""}
				Visible={hasAction}
			/>
		</Panel>
	);
}
