// The comparison alone. The renderer itself needs Python, and runs only in .ci/second-opinion.
import assert from "node:assert/strict";
import { test } from "node:test";
import { faultsOf } from "../../cli/second-opinion/compare";
import type { Finding, TheirNode } from "../../cli/second-opinion/renderer";
import type { Placed, SavedModel } from "../../hud/saved-model";

const PATH = "Hud/Skip";
const OUR_TEXT = { size: 17, isAtCap: false, isCutShort: false, width: 40, lines: 1 };
const OURS: Placed = { box: { x: 10, y: 20, width: 52, height: 52 }, isScrolledOut: false, text: OUR_TEXT };
const RECT = { x: 10, y: 20, w: 52, h: 52 };
const THEIR_TEXT: Required<TheirNode>["text"] = {
	content: "Skip",
	scaled: true,
	drawnSize: 17,
	lines: 1,
	bounds: [39, 17],
};

interface Changes {
	readonly ours?: Partial<Placed>;
	readonly model?: Partial<SavedModel>;
	readonly rect?: Partial<typeof RECT>;
	readonly text?: Partial<typeof THEIR_TEXT>;
	readonly nodes?: TheirNode[];
	readonly check?: string;
}

function faultsWith({ ours, model, rect, text, check, ...given }: Changes): string {
	const nodes = given.nodes ?? [{ path: PATH, rect: { ...RECT, ...rect }, text: { ...THEIR_TEXT, ...text } }];
	const findings: Finding[] = check ? [{ check, paths: [PATH], detail: "It is wrong" }] : [];
	const files = { screen: "phone", file: "a.rbxm", roomyFile: "a.rbxm", hasTouchControls: true };
	const saved: SavedModel = { ...files, size: [568, 320], placed: { [PATH]: { ...OURS, ...ours } }, ...model };
	return faultsOf(saved, { nodes, roomyNodes: nodes, findings }).join("\n");
}

test("a box that is one pixel off is a fault, and so is one that only one side shows", () => {
	assert.equal(faultsWith({}), "");
	for (const [side, value] of Object.entries(RECT))
		assert.match(faultsWith({ rect: { [side]: value + 1 } }), /a\.rbxm, Hud\/Skip: .* 10, 20, 52, 52 in our engine/);
	assert.match(faultsWith({ nodes: [] }), /only our engine shows it/);
	assert.match(faultsWith({ model: { placed: {} } }), /only the renderer shows it/);
});

test("text is a fault if our engine is kinder to it, or far off", () => {
	assert.match(faultsWith({ text: { bounds: [41, 17] } }), /"Skip" is 40 wide in our engine, and 41/);
	assert.match(faultsWith({ text: { bounds: [30, 17] } }), /and 30 in the renderer/);
	assert.match(faultsWith({ text: { lines: 2 } }), /takes 1 line in our engine, and 2/);
	assert.match(faultsWith({ text: { drawnSize: 16 } }), /only 16/);
	const atCap = { text: { ...OUR_TEXT, isAtCap: true } };
	assert.equal(faultsWith({ ours: atCap, text: { drawnSize: 16 } }), "");
	assert.match(faultsWith({ ours: atCap, text: { drawnSize: 15 } }), /only 15/);
});

test("text that ends in three dots is a fault, unless our engine cuts it short too", () => {
	const cut: Changes = { check: "text-truncated", text: { bounds: [20, 17] } };
	assert.match(faultsWith(cut), /and 20 in the renderer\n.*text-truncated/);
	assert.equal(faultsWith({ ...cut, ours: { text: { ...OUR_TEXT, isCutShort: true } } }), "");
});

test("a finding of the renderer counts, unless it is about what a player cannot see", () => {
	assert.match(faultsWith({ check: "under-touch-controls" }), /It is wrong \(under-touch-controls\)/);
	assert.equal(faultsWith({ check: "under-touch-controls", model: { hasTouchControls: false } }), "");
	assert.match(faultsWith({ check: "under-notch", model: { hasTouchControls: false } }), /under-notch/);
	assert.equal(faultsWith({ check: "under-notch", ours: { isScrolledOut: true } }), "");
	assert.match(faultsWith({ check: "low-contrast", ours: { isScrolledOut: true } }), /low-contrast/);
});
