import { GuiService } from "@rbxts/services";
import Vide, { type InstanceAttributes } from "@rbxts/vide";
import { isSaveWorking } from "shared/saves/status";
import { text } from "shared/text";
import { theme } from "shared/theme";
import { useSaveStatus } from "./sources";

const LINE_PIXELS = 17;
const LETTERS_IN_A_LINE = 33;

export function Corner(): Vide.Node {
	return <uicorner CornerRadius={new UDim(0, theme.corner)} />;
}

export function Panel(props: InstanceAttributes<Frame>): Vide.Node {
	return (
		<frame
			BackgroundColor3={theme.colors.panel}
			BackgroundTransparency={theme.panelTransparency * GuiService.PreferredTransparency}
			{...{ ...props, children: undefined }}
		>
			<Corner />
			{props.children}
		</frame>
	);
}

export function Label(props: InstanceAttributes<TextLabel>): Vide.Node {
	return (
		<textlabel
			BackgroundTransparency={1}
			Font={theme.font}
			Size={UDim2.fromScale(1, 1)}
			TextColor3={theme.colors.text}
			TextSize={18}
			{...props}
		/>
	);
}

/** By default a row of a menu page. `Activated` covers a click, a tap and the gamepad's A. */
export function Button(props: InstanceAttributes<TextButton>): Vide.Node {
	return (
		<textbutton
			AutoButtonColor
			BackgroundColor3={theme.colors.button}
			Font={theme.font}
			Size={new UDim2(1, 0, 0, theme.touch)}
			TextColor3={theme.colors.text}
			TextSize={16}
			TextWrapped
			{...props}
		>
			<Corner />
		</textbutton>
	);
}

export function BarButton(props: InstanceAttributes<TextButton>): Vide.Node {
	return <Button Size={UDim2.fromOffset(theme.barHeight, theme.barHeight)} TextSize={15} {...props} />;
}

interface OfferProps {
	readonly name: string;
	readonly label: () => string;
	readonly isOpen?: () => boolean;
	readonly onTake: () => void;
}

/** A button for something that must be saved to count. It is greyed out while saving is down. */
export function Offer({ name, label, isOpen, onTake }: OfferProps): Vide.Node {
	const status = useSaveStatus();
	const canTake = (): boolean => isSaveWorking(status()) && (isOpen?.() ?? true);
	return (
		<Button
			Name={name}
			Activated={() => canTake() && onTake()}
			AutoButtonColor={canTake}
			BackgroundColor3={() => (canTake() ? theme.colors.button : theme.colors.track)}
			Text={() => (isSaveWorking(status()) ? label() : text.unavailable)}
		/>
	);
}

/** A row of a menu page that is as tall as its text. */
export function Paragraph({ text: words }: { text: () => string }): Vide.Node {
	const lines = (): number =>
		words()
			.split("\n")
			.reduce((sum, line) => sum + math.ceil(line.size() / LETTERS_IN_A_LINE), 1);
	return (
		<Label
			Name="Paragraph"
			Size={() => new UDim2(1, 0, 0, lines() * LINE_PIXELS)}
			Text={words}
			TextSize={14}
			TextWrapped
			TextXAlignment={Enum.TextXAlignment.Left}
		/>
	);
}
