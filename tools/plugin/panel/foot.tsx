import Vide from "@rbxts/vide";
import { said } from "../common/said";
import { cancelJob, progress } from "../edits/job";
import { Button, Card, Hint, Stack } from "./parts";
import { colour } from "./theme";

/** What the last action said, or how far a job has got. */
export function Foot(): Vide.Node {
	const isWorking = (): boolean => progress() !== undefined;
	return (
		<Card Name="Foot" LayoutOrder={3} Visible={() => isWorking() || said() !== ""}>
			<Hint Name="Said" Text={said} Visible={() => said() !== ""} />
			<Stack Name="Job" LayoutOrder={1} Visible={isWorking}>
				<Hint Name="Progress" Text={() => progress()?.text ?? ""} />
				<frame
					BackgroundColor3={colour("InputFieldBackground")}
					BorderSizePixel={0}
					LayoutOrder={1}
					Size={new UDim2(1, 0, 0, 6)}
					Visible={() => progress()?.share !== undefined}
				>
					<frame
						Name="Done"
						BackgroundColor3={colour("DialogMainButton")}
						BorderSizePixel={0}
						Size={() => UDim2.fromScale(progress()?.share ?? 0, 1)}
					/>
				</frame>
				<Button Name="Cancel" LayoutOrder={2} Text="Cancel" act={cancelJob} />
			</Stack>
		</Card>
	);
}
