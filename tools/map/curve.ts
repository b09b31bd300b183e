import type { LegFinding } from "./scene";

function describe({ stage, difficulty, verdict }: LegFinding): string {
	if (difficulty === undefined) return `Stage ${stage} has no rating (${verdict})`;
	return `Stage ${stage}: ${Math.round(difficulty * 100)}% of tries fail`;
}

/** One course's difficulty, with a bar for each leg. */
export function curveOf(legs: LegFinding[], onPick: (leg: LegFinding) => void): HTMLElement {
	const curve = Object.assign(document.createElement("div"), { className: "curve" });
	for (const leg of legs) {
		const className = leg.difficulty === undefined ? "unrated" : leg.isSpike ? "spike" : "";
		const bar = Object.assign(document.createElement("span"), { className, title: describe(leg) });
		bar.style.setProperty("--share", String(leg.difficulty ?? 1));
		bar.onclick = () => onPick(leg);
		curve.append(bar);
	}
	return curve;
}
