import * as THREE from "three";
import { matrixOf } from "./parts";
import type { ScenePart } from "./scene";

const PIXELS = 96;

function textureOf(canvas: HTMLCanvasElement): THREE.Texture {
	return Object.assign(new THREE.CanvasTexture(canvas), { colorSpace: THREE.SRGBColorSpace });
}

/** A sign's text, on the front and the back of its part. */
export function inscriptions(part: ScenePart): THREE.Mesh[] {
	const width = Math.min(Math.ceil((PIXELS * part.size[0]) / part.size[1]), 2048);
	const canvas = Object.assign(document.createElement("canvas"), { width, height: PIXELS });
	const pen = Object.assign(canvas.getContext("2d")!, {
		fillStyle: "white",
		font: "bold 70px system-ui, sans-serif",
		textAlign: "center",
		textBaseline: "middle",
	});
	pen.fillText(part.text!, width / 2, PIXELS / 2 + 4, width * 0.9);
	const material = new THREE.MeshBasicMaterial({ map: textureOf(canvas), transparent: true });
	return [0, Math.PI].map(
		(turn) =>
			new THREE.Mesh(
				new THREE.PlaneGeometry().translate(0, 0, 0.53).rotateY(turn).applyMatrix4(matrixOf(part, part.pose)),
				material,
			),
	);
}

/** A badge that floats above a point and always faces the camera. It is round, or as wide as a name needs. */
export function badge(text: string, color: string, [x, y, z]: number[], height: number): THREE.Sprite {
	const aspect = text.length <= 4 && !/\p{L}/u.test(text) ? 1 : Math.min(1 + text.length * 0.26, 8);
	const width = Math.ceil(PIXELS * aspect);
	const canvas = Object.assign(document.createElement("canvas"), { width, height: PIXELS });
	const pen = canvas.getContext("2d")!;
	const margin = PIXELS * 0.05;
	pen.roundRect(margin, margin, width - margin * 2, PIXELS - margin * 2, PIXELS);
	Object.assign(pen, { fillStyle: color, strokeStyle: "white", lineWidth: 6 });
	pen.fill();
	pen.stroke();
	Object.assign(pen, {
		fillStyle: "white",
		font: "bold 46px system-ui, sans-serif",
		textAlign: "center",
		textBaseline: "middle",
	});
	pen.fillText(text, width / 2, PIXELS / 2 + 3, width - PIXELS * 0.25);

	const sprite = new THREE.Sprite(new THREE.SpriteMaterial({ map: textureOf(canvas), fog: false }));
	sprite.position.set(x, y + height, z);
	sprite.userData.aspect = aspect;
	return sprite;
}

/** A badge with a course's name, which nothing hides. It stands clear of a stage's badge at the same point. */
export function nameplate(text: string, color: string, position: number[], height: number): THREE.Sprite {
	const sprite = badge(text, color, position, height);
	sprite.center.y = -0.6;
	sprite.material.depthTest = false;
	sprite.renderOrder = 1;
	sprite.userData.isName = true;
	return sprite;
}

/** Badges shrink with distance, but less than the world does, so that they can be read from afar. */
export function keepReadable(badges: THREE.Sprite[], camera: THREE.Camera): void {
	for (const { position, scale, userData } of badges) {
		const distance = position.distanceTo(camera.position);
		const height = userData.isName ? 1 + distance * 0.03 : Math.min(2.5 + distance * 0.014, 16);
		scale.set(height * userData.aspect, height, 1);
	}
}
