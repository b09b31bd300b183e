import Vide, { type InstanceAttributes, type Source } from "@rbxts/vide";
import { said } from "../common/said";
import { colour } from "./theme";

const TEXT = { font: Enum.Font.SourceSans, bold: Enum.Font.SourceSansBold, size: 15 };
const GAP = 6;
const CONTROL_HEIGHT = 26;
const FULL_WIDTH = UDim2.fromScale(1, 0);

type Props<T extends Instance> = InstanceAttributes<T>;

function own<T extends object>(props: T): T {
	return { ...props, children: undefined };
}

/** "jumpPad" as "Jump pad". */
export function spaced(name: string): string {
	return name.gsub("(%l)(%u)", (before, after) => `${before} ${after.lower()}`)[0].gsub("^%l", string.upper)[0];
}

export function Padding({ x, y = x }: { x: number; y?: number }): Vide.Node {
	return (
		<uipadding
			PaddingLeft={new UDim(0, x)}
			PaddingRight={new UDim(0, x)}
			PaddingTop={new UDim(0, y)}
			PaddingBottom={new UDim(0, y)}
		/>
	);
}

function Edge({ name }: { name: "ButtonBorder" | "InputFieldBorder" }): Vide.Node {
	return [
		<uicorner CornerRadius={new UDim(0, 4)} />,
		<uistroke ApplyStrokeMode={Enum.ApplyStrokeMode.Border} Color={colour(name)} />,
	];
}

export function Frame(props: Props<Frame>): Vide.Node {
	return (
		<frame BackgroundColor3={colour("MainBackground")} {...own(props)}>
			{props.children}
		</frame>
	);
}

/** As tall as what it holds, which it lists downwards, or with `isRow` in rows that wrap. */
export function Stack(props: Props<Frame> & { isRow?: boolean; gap?: number }): Vide.Node {
	const isRow = props.isRow === true;
	return (
		<frame
			AutomaticSize={Enum.AutomaticSize.Y}
			BackgroundTransparency={1}
			Size={FULL_WIDTH}
			{...({ ...props, isRow: undefined, gap: undefined, children: undefined } as Props<Frame>)}
		>
			<uilistlayout
				FillDirection={isRow ? Enum.FillDirection.Horizontal : Enum.FillDirection.Vertical}
				Padding={new UDim(0, props.gap ?? GAP)}
				Wraps={isRow}
			/>
			{props.children}
		</frame>
	);
}

/** It scrolls, and takes the height that the rest of the panel leaves. */
export function Page({ children }: { children?: Vide.Node }): Vide.Node {
	return (
		<scrollingframe
			Name="Page"
			AutomaticCanvasSize={Enum.AutomaticSize.Y}
			BackgroundTransparency={1}
			CanvasSize={new UDim2()}
			LayoutOrder={2}
			ScrollBarImageColor3={colour("ScrollBar")}
			ScrollBarThickness={6}
			Size={UDim2.fromScale(1, 0.5)}
		>
			<uiflexitem FlexMode={Enum.UIFlexMode.Fill} />
			<uilistlayout Padding={new UDim(0, 10)} />
			<Padding x={10} />
			{children}
		</scrollingframe>
	);
}

export function Card(props: Props<Frame>): Vide.Node {
	return (
		<Stack BackgroundColor3={colour("Titlebar")} BackgroundTransparency={0} {...own(props)}>
			<uicorner CornerRadius={new UDim(0, 4)} />
			<Padding x={8} />
			{props.children}
		</Stack>
	);
}

export function Text(props: Props<TextLabel>): Vide.Node {
	return (
		<textlabel
			AutomaticSize={Enum.AutomaticSize.Y}
			BackgroundTransparency={1}
			Font={TEXT.font}
			Size={FULL_WIDTH}
			TextColor3={colour("MainText")}
			TextSize={TEXT.size}
			TextWrapped
			TextXAlignment={Enum.TextXAlignment.Left}
			{...own(props)}
		>
			{props.children}
		</textlabel>
	);
}

export function Heading(props: Props<TextLabel>): Vide.Node {
	return <Text Font={TEXT.bold} TextSize={TEXT.size + 1} {...props} />;
}

export function Hint(props: Props<TextLabel>): Vide.Node {
	return <Text TextColor3={colour("SubText")} TextSize={TEXT.size - 1} {...props} />;
}

interface ButtonProps extends Props<TextButton> {
	/** What it gives is said at the foot of the panel. */
	readonly act: () => string | void;
	readonly isMain?: () => boolean;
	readonly isOn?: () => boolean;
}

export function Button(props: ButtonProps): Vide.Node {
	const { act, isMain = () => false, isOn = () => true } = props;
	const isLoud = (): boolean => isMain() && isOn();
	return (
		<textbutton
			Activated={() => isOn() && said((act() as string | undefined) ?? "")}
			AutoButtonColor={isOn}
			AutomaticSize={Enum.AutomaticSize.X}
			BackgroundColor3={() => colour(isLoud() ? "DialogMainButton" : "Button")()}
			Font={TEXT.font}
			Size={UDim2.fromOffset(CONTROL_HEIGHT, CONTROL_HEIGHT)}
			TextColor3={() => colour(isLoud() ? "DialogMainButtonText" : isOn() ? "ButtonText" : "DimmedText")()}
			TextSize={TEXT.size}
			{...({ ...props, act: undefined, isMain: undefined, isOn: undefined } as Props<TextButton>)}
		>
			<Edge name="ButtonBorder" />
			<Padding x={8} y={0} />
		</textbutton>
	);
}

interface ConfirmationProps {
	readonly order: number;
	readonly warning: string;
	readonly yes: { readonly name: string; readonly text: string; readonly act: () => string };
	readonly isShown: () => boolean;
	readonly close: () => unknown;
}

/** A warning that the maker must answer before an edit is made. */
export function Confirmation({ order, warning, yes, isShown, close }: ConfirmationProps): Vide.Node {
	function agree(): string {
		const words = yes.act();
		close();
		return words;
	}
	return (
		<Card Name="Warning" LayoutOrder={order} Visible={isShown}>
			<Text Text={warning} />
			<Stack LayoutOrder={1} isRow>
				<Button Name={yes.name} Text={yes.text} isMain={() => true} act={agree} />
				<Button
					Name="Keep"
					LayoutOrder={1}
					Text="Leave it"
					act={() => {
						close();
					}}
				/>
			</Stack>
		</Card>
	);
}

interface ChoiceProps<T> {
	readonly name: string;
	readonly order: number;
	readonly options: ReadonlyArray<T>;
	readonly chosen: Source<T>;
}

/** A row of buttons, of which one is chosen. Each is named as in "Shape Snake". */
export function Choice<T extends string>({ name, order, options, chosen }: ChoiceProps<T>): Vide.Node {
	return (
		<Stack Name={name} LayoutOrder={order} gap={2}>
			<Hint Text={name} />
			<Stack LayoutOrder={1} isRow gap={4}>
				{options.map(
					(option, index) =>
						(
							<Button
								Name={`${name} ${option}`}
								LayoutOrder={index}
								Text={option}
								isMain={() => chosen() === option}
								act={() => {
									chosen(option);
								}}
							/>
						) as Instance,
				)}
			</Stack>
		</Stack>
	);
}

interface FieldProps {
	readonly name: string;
	readonly label: string;
	readonly order: number;
	readonly example?: string;
	readonly typed: Source<string>;
}

/** A text box under its label. */
export function Field({ name, label, order, example = "", typed }: FieldProps): Vide.Node {
	return (
		<Stack LayoutOrder={order} gap={2}>
			<Hint Text={label} />
			<Input
				Name={name}
				ClearTextOnFocus={false}
				LayoutOrder={1}
				PlaceholderText={example}
				Text={typed}
				TextChanged={typed}
			/>
		</Stack>
	);
}

export function Input(props: Props<TextBox>): Vide.Node {
	return (
		<textbox
			AutomaticSize={Enum.AutomaticSize.Y}
			BackgroundColor3={colour("InputFieldBackground")}
			Font={TEXT.font}
			PlaceholderColor3={colour("DimmedText")}
			Size={new UDim2(1, 0, 0, CONTROL_HEIGHT)}
			TextColor3={colour("MainText")}
			TextSize={TEXT.size}
			TextWrapped
			TextXAlignment={Enum.TextXAlignment.Left}
			{...props}
		>
			<Edge name="InputFieldBorder" />
			<Padding x={6} y={4} />
		</textbox>
	);
}
