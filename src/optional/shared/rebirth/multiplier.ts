import { config } from "shared/config";

export function coinMultiplier(rebirths: number): number {
	return 1 + rebirths * config.rebirth.multiplierStep;
}
