import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { test } from "node:test";
import { filesIn, GAME_ENTRIES } from "../../cli/game-files.mjs";
import { ROOT } from "../../cli/paths";

const pages = filesIn(ROOT, ["README.md", "docs", "tools/docs"]).filter((path) => path.endsWith(".md"));

function proseOf(page: string): string {
	return readFileSync(join(ROOT, page), "utf8").replace(/^ *```[^]*?^ *```/gm, "");
}

/** As GitHub makes them from the headings. */
function anchorsOf(page: string): string[] {
	return [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
		heading
			.toLowerCase()
			.replace(/[^\p{L}\p{N} _-]/gu, "")
			.replaceAll(" ", "-"),
	);
}

const links = pages.flatMap((page) =>
	[...proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([written, path, anchor]) => ({
		page,
		target: path === "" ? page : posix.join(posix.dirname(page), path),
		anchor: anchor as string | undefined,
		shown: `${page}: ${written}`,
	})),
);

test("every relative link of the manual leads to a file, and every anchor to a heading", () => {
	assert.ok(links.length > 0);
	const broken = links.filter(
		({ target, anchor }) =>
			!existsSync(join(ROOT, target)) || (anchor !== undefined && !anchorsOf(target).includes(anchor)),
	);
	assert.deepEqual(
		broken.map(({ shown }) => shown),
		[],
	);
});

test("the pages that a new game gets link only to what it has", () => {
	const isInGame = (path: string) => GAME_ENTRIES.some((entry) => `${path}/`.startsWith(`${entry}/`));
	const leaving = links.filter(({ page, target }) => isInGame(page) && !isInGame(target));
	assert.deepEqual(
		leaving.map(({ shown }) => shown),
		[],
	);
});

test("each page is in the index of its folder", () => {
	const indexOf = (page: string) => posix.join(posix.dirname(page), "README.md");
	const isListed = (page: string) => links.some((link) => link.page === indexOf(page) && link.target === page);
	assert.deepEqual(
		pages.filter((page) => page !== indexOf(page) && !isListed(page)),
		[],
	);
});
