import Vide, { derive, source } from "@rbxts/vide";
import type { LiveCheck } from "../check/live-check";
import { renumber, startTier } from "../edits/numbers";
import type { FoundPad } from "../edits/orders";
import { Button, Confirmation, Field, Heading, Stack } from "./parts";
import { ofCourse, pickedCourse } from "./picker";

const RENUMBERING =
	"Players' saves hold a pad's Order. If your game is published, players will come back on whichever stage has their old number, and best times will start afresh.";

export function Numbers({ check, chosen }: { check: LiveCheck; chosen: () => FoundPad | undefined }): Vide.Node {
	const isAsked = source(false);
	const typedTier = source("");
	const count = derive(() => pickedCourse(check).stages.size());
	const isUntidy = derive(() => pickedCourse(check).stages.some(([{ order }], index) => order !== index + 1));
	return (
		<Stack Name="Numbers" LayoutOrder={1}>
			<Heading Text={() => `Numbers and tiers${ofCourse(check, pickedCourse(check).name)}`} />
			<Button
				Name="NumberAll"
				LayoutOrder={1}
				Text={() => `Make the orders 1 to ${math.max(count(), 1)}`}
				isOn={isUntidy}
				act={() => {
					isAsked(true);
				}}
			/>
			<Confirmation
				order={2}
				warning={RENUMBERING}
				yes={{ name: "NumberAllAnyway", text: "Number them", act: () => renumber(pickedCourse(check).name) }}
				isShown={() => isAsked() && isUntidy()}
				close={() => isAsked(false)}
			/>
			<Field name="TierName" label="A tier's name and colour" order={3} example="Lava: red" typed={typedTier} />
			<Button
				Name="StartTier"
				LayoutOrder={4}
				Text={() => `Start it at ${chosen() ? `stage ${chosen()!.stage}` : "the selected stage"}`}
				isOn={() => chosen() !== undefined}
				act={() => startTier(chosen()!.pad, typedTier())}
			/>
		</Stack>
	);
}
