// A maker may have built their own codes or gifts before the starter had any. Theirs stands, and ours stays away.
import { groupIn } from "./carry";
import type { Files } from "./releases";
import { propertiesOf, Source } from "./source-file";

const MAINS = ["src/server/main.server.ts", "src/client/main.client.ts"];
/** The central file of each part of a feature's declaration, and what earlier releases and today's call the table in it. */
const PARTS = {
	settings: ["src/shared/config.ts", "config", "settings"],
	text: ["src/shared/text.ts", "text"],
	remotes: ["src/shared/remotes.ts", "remotes"],
};

function keysOf(table: Parameters<typeof groupIn>[0] | undefined): string[] {
	return [...((table && propertiesOf(groupIn(table))?.keys()) ?? [])];
}

function namesOfFeature(file: Buffer | undefined): string[] {
	const declared = propertiesOf(new Source(file?.toString() ?? "").valueOf("feature"));
	return Object.keys(PARTS).flatMap((part) => keysOf(declared?.get(part)).map((name) => `${part} ${name}`));
}

function namesOfGame(files: Files): Set<string> {
	const central = Object.entries(PARTS).flatMap(([part, [path, ...tables]]) => {
		const source = new Source(files.get(path)?.toString() ?? "");
		return tables.flatMap((table) => keysOf(source.valueOf(table))).map((name) => `${part} ${name}`);
	});
	const features = [...files].filter(([path]) => /^src\/optional\/shared\/[^/]+\/index\.ts$/.test(path));
	return new Set([...central, ...features.flatMap(([, file]) => namesOfFeature(file))]);
}

function starterOf(feature: string): string {
	return `start${feature.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase())}`;
}

/** Takes those of the new features out of `next` that would need a name which the maker has used. Gives their names. */
export function leaveOutRivals(newFeatures: string[], mine: Files, next: Files): string[] {
	const taken = namesOfGame(mine);
	return newFeatures.filter((feature) => {
		const folders = new RegExp(`^(src/optional/(server|client|shared)|tests/scenarios/optional)/${feature}/`);
		const starter = new RegExp(`^.*\\b${starterOf(feature)}\\b.*\\n`, "gm");
		const isRival =
			[...mine.keys()].some((path) => folders.test(path)) ||
			MAINS.some((path) => mine.get(path)?.toString().match(starter)) ||
			namesOfFeature(next.get(`src/optional/shared/${feature}/index.ts`)).some((name) => taken.has(name));
		if (!isRival) return false;
		for (const path of next.keys()) if (folders.test(path)) next.delete(path);
		for (const path of MAINS.filter((main) => next.has(main)))
			next.set(path, Buffer.from(next.get(path)!.toString().replace(starter, "")));
		return true;
	});
}
