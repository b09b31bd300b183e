import { t } from "@rbxts/t";
import Vide, { mount } from "@rbxts/vide";
import { Stamp } from "shared/course/stamps";
import { Tag } from "shared/course/tags";
import { watchMembers } from "shared/util/parts";
import { watchTagged } from "shared/util/watch-tagged";
import { Label } from "../hud/parts";
import { useAttribute } from "../hud/sources";

function Sign({ part }: { part: BasePart }): Vide.Node {
	const stage = useAttribute(part, Stamp.stageNumber, t.number, 0);
	return (
		<billboardgui
			Name="StageSign"
			Enabled={() => stage() > 0}
			MaxDistance={120}
			Size={UDim2.fromScale(6, 3)}
			StudsOffsetWorldSpace={new Vector3(0, 8, 0)}
		>
			<Label Text={() => tostring(stage())} TextScaled TextStrokeTransparency={0.4} />
		</billboardgui>
	);
}

/** Stage numbers are drawn here and not built into the pads, so that a copied pad never shows a stale one. */
export function startSigns(): void {
	watchTagged(Tag.checkpoint, (pad, janitor) => {
		watchMembers(pad, janitor, (part) => {
			if (!part.IsA("BasePart")) return;
			janitor.Add(
				mount(() => {
					const sign = (<Sign part={part} />) as Instance;
					Vide.cleanup(sign);
					return sign;
				}, part),
			);
		});
	});
}
