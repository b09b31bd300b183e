import { readBuilt } from "./files";

/** As the command line hands it over: Rojo's build of the project, and the project file. */
export interface CodeInput {
	readonly file: string;
	readonly project: string;
}

/** Today's code and kit. */
export interface Code {
	/** The nodes that the project file gives a `$path`, in Rojo's build. */
	readonly roots: ReadonlyArray<Instance>;
}

function collect(node: Map<string, unknown>, built: Instance, roots: Instance[]): void {
	for (const [name, child] of node) {
		const instance = name.sub(1, 1) === "$" ? undefined : built.FindFirstChild(name);
		if (!instance) continue;
		if ((child as Map<string, unknown>).has("$path")) roots.push(instance);
		else collect(child as Map<string, unknown>, instance, roots);
	}
}

export function readCode({ file, project }: CodeInput): Code {
	const [text] = lune.fs.readFile(project).gsub(`^${utf8.char(0xfeff)}`, "");
	const { tree } = lune.serde.decode("jsonc", text) as { tree: Map<string, unknown> };
	const roots: Instance[] = [];
	collect(tree, readBuilt(file), roots);
	return { roots: roots.sort((a, b) => a.GetFullName() < b.GetFullName()) };
}
