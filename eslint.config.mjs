import { existsSync, readdirSync } from "node:fs";
import js from "@eslint/js";
import robloxTs from "eslint-plugin-roblox-ts";
import typescript from "typescript-eslint";

function foldersIn(path) {
	const folder = new URL(path, import.meta.url);
	return existsSync(folder) ? readdirSync(folder).filter((name) => /^[\w-]+$/.test(name)) : [];
}

const from = (folders, message) => ({ regex: `^(\\.\\./)*(${folders})(/|$)`, message });
const NO_TOOLS = from("tools|tests", "The game ships without the tools and the tests.");
const NO_SERVER = from("(optional/)?server", "Only the server's code may use the server's.");
const NO_CLIENT = from("(optional/)?client", "Only the client's code may use the client's.");
const NO_FEATURES = from("optional", "An optional feature may be deleted, so only main imports it.");
const FEATURES = [...new Set(["server", "client", "shared"].flatMap((side) => foldersIn(`src/optional/${side}`)))];
const noSiblings = (feature) =>
	from(
		`(optional/)?((server|client)/)?(${FEATURES.filter((other) => other !== feature).join("|") || "optional"})|optional/shared/(?!${feature}\\b)[^/]+`,
		"A feature may be deleted, so no other feature imports it.",
	);
const OTHER_SIDES = { server: [NO_CLIENT], client: [NO_SERVER], shared: [NO_SERVER, NO_CLIENT] };
const SERVER_FOLDERS = foldersIn("src/server").filter((name) => name !== "saves");
const ONLY_SAVES = from(
	`(server/|shared/)?(${SERVER_FOLDERS.join("|")}|features)`,
	"The saves import no other feature, and know nothing of obbies.",
);

/** Which way imports may point. A later entry takes the place of an earlier one. */
const DIRECTIONS = {
	"src/shared": [NO_TOOLS, NO_SERVER, NO_CLIENT, NO_FEATURES],
	"src/client": [NO_TOOLS, NO_SERVER],
	"src/server": [NO_TOOLS, NO_CLIENT],
	"src/client/*": [NO_TOOLS, NO_SERVER, NO_FEATURES],
	"src/server/*": [NO_TOOLS, NO_CLIENT, NO_FEATURES],
	"src/server/saves": [NO_TOOLS, NO_CLIENT, NO_FEATURES, ONLY_SAVES],
	"src/optional/libraries": [NO_TOOLS, NO_CLIENT, NO_FEATURES],
	"src/optional/libraries/client": [NO_TOOLS, NO_SERVER, NO_FEATURES],
};
for (const feature of FEATURES) {
	for (const [side, others] of Object.entries(OTHER_SIDES)) {
		DIRECTIONS[`src/optional/${side}/${feature}`] = [NO_TOOLS, ...others, noSiblings(feature)];
	}
}

/** For TypeScript that roblox-ts compiles. */
export const forRoblox = (project, ignores = []) => ({
	files: ["**/*.{ts,tsx}"],
	ignores,
	extends: [robloxTs.configs.recommended],
	languageOptions: { parserOptions: { projectService: false, project } },
	rules: {
		"@typescript-eslint/triple-slash-reference": ["error", { types: "always" }],
		// It takes the paths of tsconfig.json for missing packages.
		"roblox-ts/no-undeclared-scope": "off",
		// UpdateAsync's transform must return several values.
		"roblox-ts/no-user-defined-lua-tuple": "off",
	},
});

export const basics = [
	js.configs.recommended,
	typescript.configs.recommended,
	{ rules: { "@typescript-eslint/no-unused-vars": ["error", { varsIgnorePattern: "^_$" }] } },
	{ files: ["**/*.mjs"], languageOptions: { globals: { Buffer: "readonly", process: "readonly", URL: "readonly" } } },
];

export default typescript.config(
	{ ignores: ["out", "tools"] },
	Object.entries(DIRECTIONS).map(([folder, patterns]) => ({
		files: [`${folder}/**/*.{ts,tsx}`],
		ignores: ["**/*.spec.ts", "**/*.d.ts"],
		rules: { "no-restricted-imports": ["error", { patterns }] },
	})),
	basics,
	{
		files: ["src/**/*.{ts,tsx}"],
		ignores: ["**/*.spec.ts"],
		rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
	},
	forRoblox(["tsconfig.json", "tests/tsconfig.json"]),
);
