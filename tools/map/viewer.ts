import * as THREE from "three";
import { colorOf, describeCourse, hasChoice, LOBBY, pointsOf, signsOf } from "./courses";
import { curveOf } from "./curve";
import { badge, inscriptions, keepReadable } from "./labels";
import { linksOf, Parts } from "./parts";
import { Replay, STEPS_PER_SECOND } from "./replay";
import type { LegFinding, Scene } from "./scene";
import { View } from "./view";

const CLOSE_UP_STUDS = 70;
const MARGIN_STUDS = 18;

const byId = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;
const scene: Scene = JSON.parse(byId("scene").textContent!);

/** What the lists ask of the picture. */
interface Picture {
	flyTo(position: number[] | undefined): void;
	/** A course, the lobby, or with no name the whole place. */
	show(name: string | undefined): void;
}

/** The lists work even where nothing can be drawn. */
let picture: Picture | undefined;

/** Names come from the place, so they only ever go in as text. */
function addRow(list: string, title: string, text: string, className: string, onClick: () => void): HTMLElement {
	const row = Object.assign(document.createElement("button"), { className, onclick: onClick });
	row.append(Object.assign(document.createElement("b"), { textContent: title }), text);
	byId(list).append(row);
	return row;
}

function flyTo(position: number[] | undefined): void {
	picture?.flyTo(position);
}

function shortPath(path: string): string {
	return path.replace(/^Workspace\./, "");
}

function showCurves(picked: string | undefined): void {
	function flyToLeg({ course, stage }: LegFinding): void {
		flyTo(scene.checkpoints.find((pad) => pad.course === course && pad.stage === stage)?.position);
	}
	byId("curves").replaceChildren();
	for (const { name } of scene.courses) {
		const legs = scene.legs.filter(({ course }) => course === name);
		if (legs.length === 0 || ![undefined, LOBBY, name].includes(picked)) continue;
		if (scene.courses.length > 1) byId("curves").append(name);
		byId("curves").append(curveOf(legs, flyToLeg));
		for (const leg of legs.filter(({ isSpike }) => isSpike)) {
			const text = `Stage ${leg.stage} is far harder than those around it, most of all on the way ${leg.hardestJump}.`;
			addRow("curves", "spike", text.replaceAll("Workspace.", ""), "warning", () => flyToLeg(leg));
		}
	}
}

/** Narrows the list of stages and the picture to one course. With no name, it shows them all. */
function pick(name: string | undefined): void {
	for (const row of Array.from(byId("courses").querySelectorAll("button")))
		row.ariaPressed = String(row.dataset.course === name);
	byId("stages").replaceChildren();
	for (const { course, stage, path, position } of scene.checkpoints) {
		if (name !== undefined && course !== name) continue;
		const title = name === undefined && scene.courses.length > 1 ? `${course} ${stage}` : String(stage);
		addRow("stages", title, shortPath(path), "", () => flyTo(position));
	}
	if (name === LOBBY) byId("stages").textContent = "The lobby has none.";
	showCurves(name);
	picture?.show(name);
}

function listCourses(): void {
	function addChoice(name: string, text: string): void {
		const row = addRow("courses", name, text, "", () => pick(name));
		row.dataset.course = name;
		row.style.borderLeft = `8px solid ${colorOf(scene, name)}`;
	}
	byId("choice").hidden = !hasChoice(scene);
	addRow("courses", "All", "", "", () => pick(undefined));
	if (scene.lobby.length > 0) addChoice(LOBBY, "Newcomers start here.");
	for (const course of scene.courses) addChoice(course.name, describeCourse(course));

	byId("ways").hidden = scene.portals.length === 0;
	for (const { to, path, position } of scene.portals)
		addRow("portals", `To ${to ?? "nowhere"}`, shortPath(path), "", () => flyTo(position));
}

function fillLists(): void {
	const { finished, walked, carried, deaths, errors } = scene.summary;
	document.title = byId("name").textContent = scene.name;
	byId("summary").textContent =
		`The bot ${finished ? "finished" : "did not finish"}. Legs walked: ${walked}. Carried: ${carried}. Deaths: ${deaths}.`;
	listCourses();
	for (const { severity, code, message, position } of scene.problems)
		addRow("faults", code, message, severity, () => flyTo(position));
	const unlisted = errors.filter((error) => !scene.problems.some(({ message }) => message === error));
	for (const error of unlisted) addRow("faults", "play-test", error, "error", () => flyTo(undefined));
	if (!byId("faults").hasChildNodes()) byId("faults").textContent = "None found.";
}

/** Gives a way to pause it, and to wind it to a time. */
function wireReplay(view: View, replay: Replay): (seconds?: number) => void {
	const [slider, play] = [byId<HTMLInputElement>("time"), byId("play")];
	let playedAt: number | undefined;
	const setPlaying = (isPlaying: boolean): void => {
		playedAt = isPlaying ? performance.now() : undefined;
		play.textContent = isPlaying ? "Pause" : "Play the bot's run";
	};
	const seek = (seconds: number): void => {
		slider.valueAsNumber = seconds;
		byId("clock").textContent = `${seconds.toFixed(0)} / ${replay.seconds.toFixed(0)} s`;
		replay.show(seconds);
	};
	slider.max = String(replay.seconds);
	seek(0);
	slider.oninput = () => {
		seek(slider.valueAsNumber);
		view.follow(replay.figure.position);
		view.drawSoon();
	};
	play.onclick = () => {
		if (slider.valueAsNumber >= replay.seconds) seek(0);
		setPlaying(playedAt === undefined);
		if (playedAt !== undefined) view.flyTo(replay.figure.position.clone(), CLOSE_UP_STUDS);
	};

	const drawBadges = view.beforeDraw;
	view.beforeDraw = () => {
		drawBadges();
		if (playedAt === undefined) return;
		seek(Math.min(slider.valueAsNumber + (performance.now() - playedAt) / 1000, replay.seconds));
		setPlaying(slider.valueAsNumber < replay.seconds - 0.001);
		view.follow(replay.figure.position);
		view.drawSoon();
	};
	return (seconds) => {
		setPlaying(false);
		if (seconds !== undefined) seek(seconds);
	};
}

function draw(): Picture {
	const view = new View(document.querySelector("main")!);
	const parts = new Parts(scene.parts);
	const replay = new Replay(scene.replay, parts);
	const signs = signsOf(scene);
	const badges = [
		...signs.map(({ sprite }) => sprite),
		...scene.problems.flatMap(({ severity, position }) =>
			position ? [badge("!", severity === "error" ? "#e03131" : "#e8890c", position, 12)] : [],
		),
	];
	for (const part of scene.parts) if (part.text !== undefined) view.scene.add(...inscriptions(part));
	view.scene.add(parts.group, replay.figure, replay.trail, linksOf(scene.links), ...badges);
	view.beforeDraw = () => keepReadable(badges, view.camera);
	const pause = wireReplay(view, replay);

	function frame(name: string | undefined): void {
		const { center, radius } = new THREE.Box3()
			.setFromPoints(pointsOf(scene, name).map((point) => new THREE.Vector3().fromArray(point)))
			.getBoundingSphere(new THREE.Sphere());
		// The margin leaves room for what stands round the pads, such as a tower's roof.
		const distance = hasChoice(scene) ? (radius + MARGIN_STUDS) * 2 : radius * 1.55;
		view.flyTo(center, Math.max(distance, 0) + CLOSE_UP_STUDS);
	}
	return {
		flyTo: (position) => {
			pause();
			if (position) view.flyTo(new THREE.Vector3().fromArray(position), CLOSE_UP_STUDS);
			else frame(undefined);
		},
		show: (name) => {
			const firstStep = scene.courses.find((course) => course.name === name)?.firstStep;
			pause(firstStep === undefined ? undefined : firstStep / STEPS_PER_SECOND);
			for (const { sprite, isShownFor } of signs) sprite.visible = isShownFor(name);
			frame(name);
		},
	};
}

fillLists();
try {
	picture = draw();
	byId("overview").onclick = () => pick(undefined);
} catch (error) {
	document.querySelector("main")!.textContent =
		`This browser cannot draw the course. Turn on WebGL, or try another. (${error})`;
}
pick(undefined);
