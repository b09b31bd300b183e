import { posix, relative } from "node:path";
import { fileURLToPath } from "node:url";
import typescript from "typescript-eslint";
import { basics, forRoblox } from "../eslint.config.mjs";

const TOOLS = fileURLToPath(new URL(".", import.meta.url));

const inOrder = (parent, names) => names.split(" ").map((name) => `${parent}/${name}`);
const GEOMETRY = ["util", "physics"];
const ENGINE = [
	...inOrder("engine", "core instances cloud motion gui net scripts makers characters classes"),
	"engine",
	"engine/studio",
];
const CHECK = ["bot", "check", "settings", "adopt", "builder/parts", "builder/patterns", "builder"];

/** In each list, a folder may import only those before it. So no folders form a circle. */
const LAYERS = [
	[...GEOMETRY, ...ENGINE],
	[...GEOMETRY, ...CHECK, ...inOrder("plugin", "common check edits settings trial update build panel"), "plugin"],
	[
		...[...GEOMETRY, ...ENGINE, ...CHECK, "playtest", "map", "place"],
		...inOrder("place", "check adopt generate commands"),
	],
];

/** The innermost of the layers that a path is in. */
function layerOf(path) {
	const holding = LAYERS.flat().filter((folder) => `${path}/`.startsWith(`${folder}/`));
	return holding.sort((a, b) => b.length - a.length)[0];
}

function faultOf(file, imported, isType) {
	const [from, isRelative] = [layerOf(file), imported.startsWith(".")];
	if (from === undefined || from === "map" || imported.startsWith("@")) return undefined;
	if (!isRelative && !imported.startsWith("tools/")) {
		return imported === "shared/for-tools" ? undefined : "The tools use the game only through shared/for-tools.";
	}
	const path = isRelative ? posix.join(posix.dirname(file), imported) : imported.slice("tools/".length);
	const to = layerOf(path);
	// A part of a tool may name the type of its whole, as a player's character does their server.
	if (isType && to?.split("/")[0] === from.split("/")[0]) return undefined;
	const layers = LAYERS.find((list) => list.includes(from));
	const isBelow = layers.includes(to) && layers.indexOf(to) <= layers.indexOf(from);
	return isBelow
		? undefined
		: `Imports point down, and ${to ?? path} is not below ${from}. See tools/eslint.config.mjs.`;
}

const importsPointDown = {
	create(context) {
		const file = relative(TOOLS, context.filename).replaceAll("\\", "/");
		function check(node) {
			const isType = node.importKind === "type" || node.exportKind === "type";
			const message = node.source && faultOf(file, node.source.value, isType);
			if (message) context.report({ node, message });
		}
		return {
			ImportDeclaration: check,
			ImportExpression: check,
			ExportNamedDeclaration: check,
			ExportAllDeclaration: check,
		};
	},
};

export default typescript.config(
	basics,
	{
		files: ["tools/**/*.{ts,tsx}"],
		ignores: ["**/*.spec.ts", "tools/{chaos,hud,testing,tests}/**"],
		plugins: { obby: { rules: { "imports-point-down": importsPointDown } } },
		rules: {
			"obby/imports-point-down": "error",
			"@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
		},
	},
	forRoblox(["tools/tsconfig.json"], ["tools/cli/**", "tools/map/**", "tools/tests/cli/**"]),
);
