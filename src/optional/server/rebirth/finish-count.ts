import { Workspace } from "@rbxts/services";
import { changeSharedValue } from "optional/libraries/server/storage";
import { Stamp } from "shared/course/stamps";

/** A server writes at most once in this time. So 1,000 of them use a quarter of what one key can take. */
const BATCH_SECONDS = 60;

let unsent = 0;
let isSendDue = false;

function send(): void {
	const amount = unsent;
	if (amount === 0) return;
	unsent = 0;
	const result = changeSharedValue<number>("Finishes", (total) => (total ?? 0) + amount);
	if (result.ok) Workspace.SetAttribute(Stamp.totalFinishes, result.value);
	// When in doubt it is dropped: the total may run a little low, but never counts a finish twice.
	else if (!result.mayHaveLanded) countFinish(amount);
}

export function countFinish(amount = 1): void {
	unsent += amount;
	if (isSendDue) return;
	isSendDue = true;
	task.delay(BATCH_SECONDS, () => {
		isSendDue = false;
		send();
	});
}

export function startFinishCount(): void {
	game.BindToClose(send);
}
