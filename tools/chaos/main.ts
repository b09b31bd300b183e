import { type Materials, useMaterials } from "tools/testing/places";
import { command } from "tools/place/protocol";
import { runChaos } from "./run";

export const main = command((request: Materials & { seed: number; runs: number }) => {
	useMaterials(request);
	return runChaos(request.seed, request.runs);
});
