import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { build } from "esbuild";
import { type ExitStatus, FINE } from "../outcome";
import { count, report } from "../output";
import { planPage, writePage } from "../page-file";
import { inTools, shown } from "../paths";
import { readPlace } from "../place-file";
import { withScratch } from "../scratch";
import { judgeOnAllCores } from "../verdicts";
import type { Scene } from "../../map/scene";

async function pageFor(scene: Scene): Promise<string> {
	const { outputFiles } = await build({
		entryPoints: [inTools("map/viewer.ts")],
		bundle: true,
		minify: true,
		write: false,
	});
	// With every "<" escaped, no name from the place can end the script element.
	const data = JSON.stringify(scene).replaceAll("<", "\\u003c");
	const scripts = `<script id="scene" type="application/json">${data}</script><script>${outputFiles[0].text}</script>`;
	return readFileSync(inTools("map/page.html"), "utf8").replace(/<!--.*-->/, () => scripts);
}

export function map(options: { place: string; out: string }): Promise<ExitStatus> {
	planPage(options.out);
	return withScratch<ExitStatus>(async (scratch) => {
		const place = readPlace(options.place, scratch);
		const scene = await judgeOnAllCores<Omit<Scene, "name">>("map", scratch, { place });
		writePage(options.out, await pageFor({ ...scene, name: basename(options.place) }));
		const courses = scene.courses.length > 1 ? `${scene.courses.length} courses, ` : "";
		report(
			`Wrote ${shown(options.out)}: ${courses}${count(scene.checkpoints.length, "pad")}, ${count(scene.problems.length, "fault")}. Open it in a browser.`,
		);
		return FINE;
	});
}
