import { Janitor } from "@rbxts/janitor";
import { saves } from "server/saves";
import { config } from "shared/config";
import { onCharacter } from "shared/util/body";

const LIFETIME_SECONDS = 0.8;

function attach(root: Instance, height: number, worn: Janitor): Attachment {
	const attachment = worn.Add(new Instance("Attachment"));
	attachment.CFrame = new CFrame(0, height, 0);
	attachment.Parent = root;
	return attachment;
}

function colorOf(player: Player): ColorSequence | undefined {
	const { Trail, Trails, TrailColor } = saves.read(player);
	const colors = config.shop.trails
		.find(({ id }) => id === Trail && Trails.has(id))
		?.colors.map((hex) => Color3.fromHex(hex));
	if (!colors || colors.size() < 2) return colors && new ColorSequence(colors[0] ?? TrailColor);
	return new ColorSequence(colors.map((color, index) => new ColorSequenceKeypoint(index / (colors.size() - 1), color)));
}

/** Keeps the equipped trail on a player, through deaths and changes. */
export function wearTrail(player: Player, janitor: Janitor): void {
	const worn = janitor.Add(new Janitor());
	function refreshTrail(): void {
		worn.Cleanup();
		const root = player.Character?.FindFirstChild("HumanoidRootPart");
		const color = colorOf(player);
		if (!root || !color) return;
		const trail = worn.Add(new Instance("Trail"));
		trail.Attachment0 = attach(root, 0.9, worn);
		trail.Attachment1 = attach(root, -0.9, worn);
		trail.Color = color;
		trail.FaceCamera = true;
		trail.Lifetime = LIFETIME_SECONDS;
		trail.Transparency = new NumberSequence(0.2, 1);
		trail.Parent = root;
	}
	onCharacter(player, janitor, refreshTrail);
	janitor.Add(saves.watch(player, "Trail", refreshTrail));
	janitor.Add(saves.watch(player, "TrailColor", refreshTrail));
}
