import { type CodeInput, readCode } from "../code";
import { buildPlugin } from "../plugin-file";
import { command } from "../protocol";
import { signatureOf } from "../signature";

interface Request {
	readonly code: CodeInput;
	readonly pluginCode: string;
	readonly out: string;
	readonly known?: string;
}

/** Writes the plugin to `out`, and says whether the file at `known` is another. */
export const main = command(({ code, pluginCode, out, known }: Request) => {
	const contents = lune.roblox.serializeModel([buildPlugin(pluginCode, readCode(code))]);
	lune.fs.writeFile(out, contents);
	const signature = (file: string): string => signatureOf(lune.roblox.deserializeModel(file)[0]);
	const [isRead, old] = pcall(() => signature(lune.fs.readFile(known!)));
	return { isStale: !isRead || old !== signature(contents) };
});
