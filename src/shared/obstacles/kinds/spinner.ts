import { mainPart } from "../../util/parts";
import { direction, numberFrom } from "../../util/rules";
import { cycleOf, type Kind } from "../kind";

export const spinner: Kind = {
	tag: "Spinner",
	traits: (read, instance) => {
		const speed = read("DegreesPerSecond", numberFrom(-1440, 1440), 90);
		const axis = read("Axis", direction, Vector3.yAxis).Unit.mul(math.sign(speed));
		if (speed === 0) return {};
		const periodSeconds = 360 / math.abs(speed);
		const cycle = cycleOf(read, periodSeconds);
		const at = (time: number): CFrame => CFrame.fromAxisAngle(axis, cycle(time) * 2 * math.pi);
		return {
			motion: { at, periodSeconds },
			lendsSpeed: (math.pi * mainPart(instance)!.Size.Magnitude) / periodSeconds,
		};
	},
};
