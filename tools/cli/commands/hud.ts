import { type ExitStatus, FAULT, FINE } from "../outcome";
import { report } from "../output";
import { planPage, writePage } from "../page-file";
import { shown } from "../paths";
import { prepareTestTools } from "../place-tools";
import { buildPluginCode, pluginSources } from "../rojo";
import { withScratch } from "../scratch";

interface Picture {
	readonly screen: string;
	readonly state: string;
	readonly svg: string;
	readonly faults: string[];
}

const STYLE =
	"body{font:bold 14px sans-serif;background:#161b33;color:#fff;display:grid;grid-template-columns:repeat(auto-fill,minmax(460px,1fr));gap:12px}figure{margin:0}";

export function hud({ out }: { out: string }): Promise<ExitStatus> {
	planPage(out);
	return withScratch(async (scratch) => {
		const runTool = await prepareTestTools(scratch, ["tools/hud/main.ts", ...pluginSources()]);
		const pictures = await runTool<Picture[]>("tools/hud/main", { pluginCode: await buildPluginCode(scratch) });
		const figures = pictures.map(
			({ screen, state, svg }) =>
				`<figure><figcaption>${screen}: ${state.replaceAll("<", "&lt;")}</figcaption>${svg}</figure>`,
		);
		writePage(out, `<!doctype html><meta charset="utf-8"><title>HUD</title><style>${STYLE}</style>${figures.join("")}`);
		const faults = pictures.flatMap((picture) => picture.faults.map((fault) => `${picture.state}, ${fault}`));
		report([...faults, `Wrote ${shown(out)}. Its font stands in for Roblox's.`].join("\n"));
		return faults.length === 0 ? FINE : FAULT;
	});
}
