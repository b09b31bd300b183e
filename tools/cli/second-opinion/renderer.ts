import { delimiter, dirname } from "node:path";
import type { SavedModel } from "../../hud/saved-model";
import { Refusal } from "../outcome";
import { run } from "../run";
import { tool } from "../toolchain";

/** Presets of Studio's emulator, as the renderer's author measured them. `device` is its name for each. */
export const DEVICES = [
	{ device: "phone", name: "iPhone 16", width: 852, height: 393, notch: 59, homeBar: 21, hasTouch: true },
	{ device: "android", name: "Galaxy A16", width: 780, height: 360, notch: 47, homeBar: 21, hasTouch: true },
	{ device: "tablet", name: "iPad", width: 1180, height: 820, notch: 0, homeBar: 0, hasTouch: true },
];

export interface TheirNode {
	readonly path: string;
	readonly rect: { readonly x: number; readonly y: number; readonly w: number; readonly h: number };
	readonly text?: {
		readonly content: string;
		readonly scaled: boolean;
		readonly drawnSize: number;
		readonly lines: number;
		readonly bounds?: [width: number, height: number];
	};
}

export interface Finding {
	readonly check: string;
	readonly paths: string[];
	readonly detail: string;
}

export interface Opinion {
	readonly nodes: TheirNode[];
	readonly roomyNodes: TheirNode[];
	readonly findings: Finding[];
}

interface Result {
	readonly stdout: { readonly nodes?: TheirNode[]; readonly findings?: Finding[] };
	readonly stderr: string;
}

function commandsFor({ screen, size, file, roomyFile }: SavedModel): string[][] {
	const device = DEVICES.find(({ name }) => name === screen)?.device;
	const where = device ? ["--device", device] : ["--viewport", size.join("x")];
	const layouts = [...new Set([file, roomyFile])].map((name) => ["layout", name, "--rich", ...where]);
	return [["check", file, ...where], ...layouts];
}

function answerOf<Answer>(answer: Answer | undefined, result: Result): Answer {
	if (answer === undefined) throw new Refusal(`The renderer gave no answer:\n${result.stderr}`);
	return answer;
}

/** Has `roblox-headless-renderer` lay out and check models that lie in `folder`. It downloads nothing. */
export async function askRenderer(program: string, folder: string, models: SavedModel[]): Promise<Opinion[]> {
	const PATH = [dirname(await tool("lune")), process.env.PATH].join(delimiter);
	const env = { ...process.env, PATH, RHR_OFFLINE: "1", RHR_SERVER: "0", RHR_CACHE_DIR: `${folder}/cache` };
	const args = models.flatMap(commandsFor).flatMap((command) => ["+", ...command]);
	const { stdout, stderr } = await run(program, ["batch", ...args.slice(1)], { cwd: folder, env });
	if (!stdout.startsWith("{")) throw new Refusal(`${program} did not run:\n${stderr}`);

	const results: Result[] = JSON.parse(stdout).results;
	return models.map((model) => {
		const [check, layout, roomy = layout] = results.splice(0, commandsFor(model).length);
		return {
			nodes: answerOf(layout.stdout.nodes, layout),
			roomyNodes: answerOf(roomy.stdout.nodes, roomy),
			findings: answerOf(check.stdout.findings, check),
		};
	});
}
