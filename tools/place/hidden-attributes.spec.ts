/// <reference types="@rbxts/testez/globals" />
import { expectSame } from "tools/testing/expect";
import { Studio, todaysCode } from "tools/testing/places";
import { toBase64 } from "tools/util/base64";
import { adopt } from "./adopt";
import { checkPlace } from "./check";
import { reread } from "./files";
import { graft } from "./graft";
import { hiddenAttributes } from "tools/util/hidden-attributes";
import { revealAttributes } from "./hidden-attributes";

const INSTANCE_TYPE = 37;

/** A place whose middle pad has an attribute of the Instance type, before a number of the given name. */
function withInstanceAttribute(name: string, studio = new Studio().row(3)) {
	const pad = studio.find("Pad2");
	pad.Name = "Checkpoint";
	pad.SetAttribute("Order", undefined);
	pad.SetAttribute("Marker", true);
	const encoded = (bytes: string) => toBase64(buffer.fromstring(bytes));
	const marker = encoded(string.pack("<I4s4BB", 1, "Marker", 3, 1));
	const real = encoded(string.pack("<I4s4Bi4s4Bd", 2, "Door", INSTANCE_TYPE, 5, name, 6, 2));
	const [before, after] = lune.roblox.serializePlace(studio.file, true).split(marker);
	return reread(lune.roblox.deserializePlace(before + real + after));
}

export = () => {
	it("reads the Order of a pad that also has an attribute of the Instance type", () => {
		const place = revealAttributes(withInstanceAttribute("Order"));
		const { checkpoints, problems } = checkPlace(place, graft(place, todaysCode()).roots);
		expectSame([checkpoints.map(({ order }) => order), problems], [[1, 2, 3], []]);
	});

	it("adopts such a pad, and keeps its attributes", () => {
		const place = withInstanceAttribute("Stage");
		const { checkpoints, problems } = adopt(place, todaysCode(), { pads: "Workspace" });
		expect(problems.some(({ code }) => code === "unreadable-attribute")).to.equal(true);
		const kept = hiddenAttributes(reread(place).GetService("Workspace").FindFirstChild("Checkpoint")!);
		expectSame([checkpoints.map(({ order }) => order), kept], [[1, 2, 3], { Stage: 2 }]);
	});

	it("asks the maker to give such a pad its Course", () => {
		const studio = new Studio().row(3);
		for (const order of [1, 2, 3]) studio.pad(order, [200, 10, -12 * order]).Name = `Far${order}`;
		const place = withInstanceAttribute("Order", studio);
		const { problems } = adopt(place, todaysCode(), { courses: "many" });
		const unset = problems.filter(({ code }) => code === "course-not-set").map(({ path }) => path);
		const kept = hiddenAttributes(reread(place).GetService("Workspace").FindFirstChild("Checkpoint")!);
		expectSame([unset, kept], [["Workspace.Checkpoint"], { Order: 2 }]);
	});
};
