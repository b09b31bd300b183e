import * as THREE from "three";

const PIXELS = 96;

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

	const map = new THREE.CanvasTexture(canvas);
	map.colorSpace = THREE.SRGBColorSpace;
	const sprite = new THREE.Sprite(new THREE.SpriteMaterial({ map, fog: false }));
	sprite.position.set(x, y + height, z);
	return sprite;
}

/** Badges shrink with distance, but less than the world does, so that they can be read from afar. */
export function keepReadable(badges: THREE.Sprite[], camera: THREE.Camera): void {
	for (const sprite of badges)
		sprite.scale.setScalar(Math.min(2.5 + sprite.position.distanceTo(camera.position) * 0.014, 16));
}
