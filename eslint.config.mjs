import js from "@eslint/js";
import robloxTs from "eslint-plugin-roblox-ts";
import typescript from "typescript-eslint";

const JAVASCRIPT_HOSTED = ["tools/cli/**", "tools/map/**", "tests/cli/**"];

export default typescript.config(
	{ ignores: ["out"] },
	js.configs.recommended,
	typescript.configs.recommended,
	{ files: ["**/*.mjs"], languageOptions: { globals: { process: "readonly", URL: "readonly" } } },
	{
		files: ["{src,tools,bench}/**/*.{ts,tsx}"],
		ignores: ["**/*.spec.ts"],
		rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
	},
	{
		files: ["**/*.{ts,tsx}"],
		ignores: JAVASCRIPT_HOSTED,
		extends: [robloxTs.configs.recommended],
		languageOptions: {
			parserOptions: {
				projectService: false,
				project: ["tsconfig.json", "tools/tsconfig.json", "tests/tsconfig.json"],
			},
		},
		rules: {
			"@typescript-eslint/triple-slash-reference": ["error", { types: "always" }],
			// UpdateAsync's transform must return several values, and so must the engine's own methods.
			"roblox-ts/no-user-defined-lua-tuple": "off",
		},
	},
);
