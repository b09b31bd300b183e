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

/** A round badge that floats above a point and always faces the camera. */
export function badge(text: string, color: string, [x, y, z]: number[], height: number): THREE.Sprite {
	const canvas = Object.assign(document.createElement("canvas"), { width: PIXELS, height: PIXELS });
	const pen = canvas.getContext("2d")!;
	pen.arc(PIXELS / 2, PIXELS / 2, PIXELS * 0.45, 0, Math.PI * 2);
	Object.assign(pen, { fillStyle: color, strokeStyle: "white", lineWidth: 6 });
	pen.fill();
	pen.stroke();
	Object.assign(pen, {
		fillStyle: "white",
		font: "bold 46px system-ui, sans-serif",
		textAlign: "center",
		textBaseline: "middle",
	});
	pen.fillText(text, PIXELS / 2, PIXELS / 2 + 3, PIXELS * 0.75);

	const sprite = new THREE.Sprite(new THREE.SpriteMaterial({ map: textureOf(canvas), fog: false }));
	sprite.position.set(x, y + height, z);
	return sprite;
}

/** Badges shrink with distance, but less than the world does, so that they can be read from afar. */
export function keepReadable(badges: THREE.Sprite[], camera: THREE.Camera): void {
	for (const sprite of badges)
		sprite.scale.setScalar(Math.min(2.5 + sprite.position.distanceTo(camera.position) * 0.014, 16));
}
