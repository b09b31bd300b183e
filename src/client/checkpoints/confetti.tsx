import { Players, TweenService } from "@rbxts/services";
import Vide, { mount } from "@rbxts/vide";
import { theme } from "shared/theme";

const PIECES = 60;
const LONGEST_FALL_SECONDS = 3.5;

const random = new Random();

function Scrap(): Vide.Node {
	const x = random.NextNumber();
	const fall = (scrap: Frame): void => {
		const goal = {
			Position: UDim2.fromScale(x + random.NextNumber(-0.15, 0.15), 1.1),
			Rotation: random.NextNumber(-720, 720),
		};
		TweenService.Create(
			scrap,
			new TweenInfo(random.NextNumber(1.5, LONGEST_FALL_SECONDS), Enum.EasingStyle.Linear),
			goal,
		).Play();
	};
	return (
		<frame
			BackgroundColor3={theme.confetti[random.NextInteger(0, theme.confetti.size() - 1)]}
			Position={UDim2.fromScale(x, random.NextNumber(-0.4, -0.05))}
			Size={UDim2.fromOffset(10, 16)}
			action={fall}
		/>
	);
}

export function throwConfetti(): void {
	const show = (): Instance => {
		const gui = (
			<screengui Name="Confetti" ScreenInsets={Enum.ScreenInsets.None}>
				{table.create(PIECES, 0).map(() => (<Scrap />) as Instance)}
			</screengui>
		) as Instance;
		Vide.cleanup(gui);
		return gui;
	};
	task.delay(LONGEST_FALL_SECONDS, mount(show, Players.LocalPlayer.WaitForChild("PlayerGui")));
}
