import { command, progress } from "tools/place/protocol";
import { Desk } from "tools/testing/desk";
import { type Materials, useMaterials } from "tools/testing/places";
import { shippedPlace, TESTERS } from "tools/testing/testers";

export const main = command((materials: Materials) => {
	useMaterials(materials);
	return TESTERS.map(([name, tester]) => {
		progress(`Test my obby, ${name}...`);
		const report = new Desk(shippedPlace(), { tester }).press("TestTab", "TestAll").find<TextBox>("Report").Text;
		const passed = report.match("^[^\n]*: passed")[0] !== undefined;
		if (!passed) progress(report);
		const count = (pattern: string): number => tonumber(report.match(pattern)[0]) ?? 0;
		return {
			name: `trial-legs-walked, ${name}`,
			ours: count("walked (%d+) of"),
			legs: count("of (%d+) legs"),
			deaths: count("had (%d+) death"),
			replans: count("and (%d+) replan"),
			passed: passed ? "yes" : "no",
		};
	});
});
