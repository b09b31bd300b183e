import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Gives `work` an empty folder inside `parent`, and removes it afterwards, on Ctrl+C too. */
export async function withScratch<T>(work: (folder: string) => Promise<T>, parent = tmpdir()): Promise<T> {
	mkdirSync(parent, { recursive: true });
	const folder = mkdtempSync(join(parent, ".obby-scratch-"));
	const remove = (): void => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
	process.once("exit", remove);
	try {
		return await work(folder);
	} finally {
		process.off("exit", remove);
		remove();
	}
}
