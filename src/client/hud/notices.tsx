import Vide, { source } from "@rbxts/vide";
import { text } from "shared/text";
import { theme } from "shared/theme";
import { Signal } from "shared/util/signal";
import { callAsGame } from "../api/offered";
import { placedAt } from "./layout";
import { Pop } from "./motion";
import { Button, Cap, Label, Panel } from "./parts";
import { isHudShown } from "./switches";

const SHOWN_SECONDS = 4;
const OFFER_SECONDS = 10;
const ACTION_WIDTH = 96;
const ICON_WIDTH = 42;

export interface Notice {
	readonly message: string;
	/** Larger, and in gold. */
	readonly isGrand?: boolean;
	/** Whether a player's name is in it, which Roblox must not collect for translation. */
	readonly holdsName?: boolean;
	readonly icon?: string;
	readonly color?: Color3;
	/** A button beside the message. */
	readonly action?: { readonly label: string; readonly run: () => void };
}

export const notice = source<Notice>();
/** Fires for each notice, whether or not the HUD shows notices. */
export const notified = new Signal<[message: string, button?: { readonly Text: string; readonly Press: () => void }]>();

export function isNoticeShown(): boolean {
	return notice() !== undefined && isHudShown(notice()!.message === text.notSaving ? "saveWarning" : "notices");
}

/** Shows a message for a few seconds, in place of any other. */
export function notify(shown: Notice): void {
	notice(shown);
	notified.fire(
		shown.message,
		shown.action && { Text: shown.action.label, Press: () => callAsGame(shown.action!.run) },
	);
	task.delay(shown.action ? OFFER_SECONDS : SHOWN_SECONDS, () => notice() === shown && notice(undefined));
}

export function Notices(): Vide.Node {
	const hasAction = (): boolean => notice()?.action !== undefined;
	const isGrand = (): boolean => notice()?.isGrand === true;
	const iconWidth = (): number => (notice()?.icon === undefined ? 0 : ICON_WIDTH);
	function act(): void {
		const action = notice()?.action;
		notice(undefined);
		action?.run();
	}

	return (
		<Panel
			Name="Notice"
			BackgroundColor3={() => notice()?.color ?? theme.colors.panel}
			{...placedAt((layout) => layout.notice)}
			Visible={isNoticeShown}
		>
			<Pop on={() => (isGrand() ? notice() : false)} from={0.85} />
			<Label
				Name="Icon"
				AutoLocalize={false}
				Size={new UDim2(0, ICON_WIDTH, 1, 0)}
				Text={() => notice()?.icon ?? ""}
				TextSize={26}
				Visible={() => iconWidth() > 0}
			/>
			<Label
				Name="Message"
				Position={() => UDim2.fromOffset(math.max(8, iconWidth()), 0)}
				Size={() => new UDim2(1, -8 - math.max(8, iconWidth()) - (hasAction() ? ACTION_WIDTH : 0), 1, 0)}
				Text={() => notice()?.message ?? ""}
				TextColor3={() => (isGrand() && !notice()?.color ? theme.colors.coin : theme.colors.text)}
				TextScaled
				holdsName={() => notice()?.holdsName === true}
			>
				<Cap size={() => (isGrand() ? 20 : 17)} />
			</Label>
			<Button
				Name="Action"
				Activated={act}
				BackgroundColor3={theme.colors.good}
				Position={new UDim2(1, -ACTION_WIDTH, 0, 0)}
				Size={new UDim2(0, ACTION_WIDTH, 1, 0)}
				Text={() => notice()?.action?.label ?? ""}
				Visible={hasAction}
			/>
		</Panel>
	);
}
