/// <reference types="@rbxts/testez/globals" />
import { sortedKeys } from "tools/settings/blanks";
import { buildLeg, CHART_LEGS } from "tools/testing/chart-legs";
import { Studio } from "tools/testing/places";
import { checkPlace } from ".";

export = () => {
	it("dev", () => {
		const lines: string[] = [];
		for (const kind of sortedKeys(CHART_LEGS)) {
			const results = [true].map((isPossible) => {
				const studio = new Studio();
				buildLeg(studio, kind, isPossible);
				const at = os.clock();
				const { legs } = checkPlace(studio.file, studio.roots);
				return `${legs[0].verdict} ${legs[0].keyboard} ${legs[0].thumb} ${"%.2f".format(os.clock() - at)}`;
			});
			lines.push(`${kind}: ${results.join(" / ")}`);
		}
		error(lines.join("\n"));
	});
};
