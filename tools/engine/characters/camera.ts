import type { Client } from "../client";
import type { Node } from "../instances/node";
import { flat, toVector, toVector3 } from "tools/physics/vectors";

const CAMERA_PRIORITY = 200;
const BEHIND_STUDS = 12.5;

/** Roblox gives the camera to each new body, whatever a script had done with it. */
export function giveCameraTo(client: Client, humanoid: Node): void {
	const camera = client.service("Workspace").get<Node>("CurrentCamera");
	camera.set("CameraSubject", humanoid);
	camera.set("CameraType", Enum.CameraType.Custom);
}

/** A touch screen's usual camera is Follow, which turns after a body that goes sideways. The others keep their way. */
function isFollowCamera(client: Client, camera: Node): boolean {
	const kind = camera.get("CameraType");
	return kind === Enum.CameraType.Follow || (kind === Enum.CameraType.Custom && client.screen.hasTouch);
}

/** Keeps the camera level behind the body, as far as Roblox's camera scripts do for a player who never turns it. */
export function moveCameraWithBody(client: Client): void {
	let eye: Vec | undefined;
	client.frames.bind("cameraRenderUpdate", CAMERA_PRIORITY, () => {
		const camera = client.service("Workspace").get<Node>("CurrentCamera");
		const feet = client.avatar.body?.feet;
		if (!feet || camera.get("CameraType") === Enum.CameraType.Scriptable) return;
		const ownWay = toVector(camera.get<CFrame>("CFrame").LookVector);
		const way = vec.normalize(flat(eye && isFollowCamera(client, camera) ? feet.sub(eye) : ownWay));
		eye = feet.sub(way.mul(BEHIND_STUDS));
		camera.store("CFrame", CFrame.Angles(0, math.atan2(-way.x, -way.z), 0).add(toVector3(eye)));
	});
}
