import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { obby, scratchFolder } from "./support";

const escaped = (text: string) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/** Two pads, and these scripts, as Studio would save them. */
export async function placeWith(scripts: Record<string, string>): Promise<string> {
	const folder = scratchFolder();
	const item = (className: string, name: string, properties: string, inside = "") =>
		`<Item class="${className}" referent="${name}"><Properties><string name="Name">${name}</string>${properties}</Properties>${inside}</Item>`;
	const pad = (order: number) =>
		item(
			"SpawnLocation",
			`Checkpoint${order}`,
			`<bool name="Anchored">true</bool><Vector3 name="size"><X>8</X><Y>1</Y><Z>8</Z></Vector3><CoordinateFrame name="CFrame"><X>${order * 12}</X><Y>0</Y><Z>0</Z><R00>1</R00><R01>0</R01><R02>0</R02><R10>0</R10><R11>1</R11><R12>0</R12><R20>0</R20><R21>0</R21><R22>1</R22></CoordinateFrame>`,
		);
	const code = Object.entries(scripts).map(([name, source]) =>
		item("Script", name, `<ProtectedString name="Source">${escaped(source)}</ProtectedString>`),
	);
	writeFileSync(
		join(folder, "old.rbxlx"),
		`<roblox version="4">${item("Workspace", "Workspace", "", [pad(1), pad(2), ...code].join(""))}</roblox>`,
	);
	assert.equal((await obby(folder, ["adopt", "old.rbxlx", "--out", "a.rbxl"])).status, 0);
	return folder;
}

export const play = (folder: string, ...flags: string[]) => obby(folder, ["playtest", "--place", "a.rbxl", ...flags]);
