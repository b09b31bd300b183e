import Vide, { type Derivable, type InstanceAttributes } from "@rbxts/vide";
import { theme } from "./theme";

export function Panel(props: InstanceAttributes<Frame>): Vide.Node {
	const frameProps = { ...props };
	delete frameProps.children;
	return (
		<frame BackgroundColor3={theme.colors.panel} BackgroundTransparency={theme.panelTransparency} {...frameProps}>
			<uicorner CornerRadius={new UDim(0, theme.cornerPixels)} />
			{props.children}
		</frame>
	);
}

export function Label(props: InstanceAttributes<TextLabel> & { Text: Derivable<string> }): Vide.Node {
	return (
		<textlabel
			BackgroundTransparency={1}
			Font={theme.font}
			Size={UDim2.fromScale(1, 1)}
			TextColor3={theme.colors.text}
			TextSize={20}
			{...props}
		/>
	);
}
