import Vide, { effect, root, untrack } from "@rbxts/vide";
import { addPage, type Page, pageNamed } from "client/hud/menu";
import { Label, Panel } from "client/hud/parts";
import { useConfig } from "client/settings/use-config";
import { config } from "shared/config";
import { text } from "shared/text";
import { theme } from "shared/theme";
import type { Grants } from "../shared/rewards/grants";
import { readReward } from "../shared/rewards/read";

const LINE_HEIGHT = 20;
const BUTTON = { width: 120, height: 68 };
const MARGIN = 6;
const ICONS = { coins: "💰", skips: "⏩", other: "⭐", trail: "🌈", coil: "⚡" };

/** @internal `config` as a Vide source, since it may change while the game runs. */
export const currentConfig = useConfig(() => config);

/** @internal Runs `add` once, as soon as a feature has something to show. */
export function onceFilledIn(isFilledIn: () => boolean, add: () => void): void {
	let isAdded = false;
	function addIfDue(): void {
		if (isAdded || !isFilledIn()) return;
		isAdded = true;
		untrack(add);
	}
	root(() => effect(addIfDue));
}

/** @internal A maker's own page of that name stays in its place. */
export function addPageOnce(isFilledIn: () => boolean, page: Page): void {
	onceFilledIn(isFilledIn, () => pageNamed(page.name) ?? addPage(page));
}

interface Line {
	readonly icon: string;
	readonly words: string;
}

function lineOf(field: string, amount: number): Line {
	const { rewards } = text;
	if (field === "Coins") return { icon: ICONS.coins, words: amount === 1 ? rewards.coin : rewards.coins(amount) };
	if (field === "Skips") return { icon: ICONS.skips, words: amount === 1 ? rewards.skip : rewards.skips(amount) };
	return { icon: ICONS.other, words: rewards.other(field, amount) };
}

function linesOf(grants: Grants): Line[] {
	// Only the server knows the fields that scripts define.
	const { amounts, trail, coil } = readReward(grants, config, () => true);
	const lines = [...amounts].sort(([a], [b]) => a < b).map(([field, amount]) => lineOf(field, amount));
	const { coils } = text as object as { coils?: { names: Record<string, string> } };
	if (trail) lines.push({ icon: ICONS.trail, words: text.rewards.trail(trail.name) });
	if (coils && coil !== undefined) lines.push({ icon: ICONS.coil, words: coils.names[coil] });
	return lines;
}

function RewardLine({ icon, words }: Line, top: number, rightMargin: number): Vide.Node {
	const iconWidth = LINE_HEIGHT + MARGIN * 2;
	return [
		<Label
			Name="Icon"
			AutoLocalize={false}
			Position={UDim2.fromOffset(0, top)}
			Size={UDim2.fromOffset(iconWidth, LINE_HEIGHT)}
			Text={icon}
			TextSize={16}
		/>,
		<Label
			Name="Prize"
			Position={UDim2.fromOffset(iconWidth, top)}
			Size={new UDim2(1, -iconWidth - rightMargin, 0, LINE_HEIGHT)}
			Text={words}
			TextColor3={theme.colors.coin}
			TextScaled
			TextXAlignment={Enum.TextXAlignment.Left}
		/>,
	];
}

interface RewardRowProps extends Vide.PropsWithChildren {
	readonly grants: Grants;
	readonly order: number;
}

/** @internal A row of a menu page that lists what a reward gives. Its child is the card that claims it. */
export function RewardRow({ grants, order, children }: RewardRowProps): Vide.Node {
	const lines = linesOf(grants);
	const hasButton = children !== undefined;
	const linesHeight = lines.size() * LINE_HEIGHT;
	const height = math.max(linesHeight, hasButton ? BUTTON.height : 0) + MARGIN * 2;
	const top = (height - linesHeight) / 2;
	const rightMargin = MARGIN * 2 + (hasButton ? BUTTON.width : 0);
	return (
		<Panel Name="Reward" BackgroundColor3={theme.colors.track} LayoutOrder={order} Size={new UDim2(1, 0, 0, height)}>
			{lines.map((line, index) => RewardLine(line, top + index * LINE_HEIGHT, rightMargin) as Instance)}
			<frame
				AnchorPoint={new Vector2(1, 0.5)}
				BackgroundTransparency={1}
				Position={new UDim2(1, -MARGIN, 0.5, 0)}
				Size={UDim2.fromOffset(BUTTON.width, BUTTON.height)}
			>
				<uigridlayout CellSize={UDim2.fromOffset(BUTTON.width, BUTTON.height)} />
				{children}
			</frame>
		</Panel>
	);
}
