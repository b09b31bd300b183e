import { LOST_REPLY, OUTAGE, type Trouble } from "tools/engine/cloud/cloud";
import type { Obby } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";

export const WRITES: Record<string, Trouble> = {
	"is slow": { seconds: 4 },
	fails: OUTAGE,
	"loses its reply": LOST_REPLY,
};

/** Publishes configs, and waits until running servers and their clients have them. */
export function publish(obby: Obby, changes: Record<string, defined>): void {
	obby.cloud.configs.publish(changes);
	obby.run(obby.cloud.configs.arrivalSeconds + 1);
}

export function remove(obby: Obby, key: string): void {
	obby.cloud.configs.remove(key);
	obby.run(obby.cloud.configs.arrivalSeconds + 1);
}

/** The server has the change before the press reaches it. */
export function pressAsItChanges(obby: Obby, visitor: Visitor, button: string, changes: Record<string, defined>): void {
	obby.cloud.configs.arrivalSeconds = 0;
	visitor.client().hands.press(button);
	obby.cloud.configs.publish(changes);
	obby.run(1);
}

/** The server has the change after the press, while the first write is in trouble. */
export function changeDuringWrite(
	obby: Obby,
	press: () => void,
	trouble: Trouble,
	changes: Record<string, defined>,
): void {
	obby.cloud.configs.arrivalSeconds = 0;
	obby.cloud.trouble = ({ method }) => {
		if (method !== "UpdateAsync") return undefined;
		obby.cloud.trouble = () => undefined;
		obby.cloud.configs.publish(changes);
		return trouble;
	};
	press();
	obby.run(10);
}
