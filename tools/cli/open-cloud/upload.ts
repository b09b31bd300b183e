import { setTimeout as sleep } from "node:timers/promises";
import { FAULT, messageOf, Refusal, UNUSABLE } from "../outcome";
import { progress } from "../output";
import type { Settings } from "./settings";

const ATTEMPTS = 4;
const TIMEOUT_MS = 300_000;
const LONGEST_WAIT_SECONDS = 60;

const ADVICE: Record<number, string> = {
	400: "Roblox could not read the file. Open it in Studio, save it, and try again.",
	401: "Roblox did not accept the API key. It needs the permission universe-places:write for this experience. Check too that ROBLOX_API_KEY is whole, allows your IP address, and has not expired. A key expires after 60 days without use.",
	403: "The key may not publish this place. Give it the permission universe-places:write for this experience.",
	404: "Roblox knows no such experience or place. Check ROBLOX_UNIVERSE_ID and ROBLOX_PLACE_ID, and publish from Studio once first.",
	409: "Roblox takes no upload while the place is open in Studio with Team Create. Have everyone close it, wait a few minutes, and try again. If nobody has had it open, check that ROBLOX_PLACE_ID is a place of the experience ROBLOX_UNIVERSE_ID.",
	413: "The file is too large for Open Cloud. Publish it from Studio.",
	429: "Roblox is limiting uploads. Wait a minute and try again.",
};
const SERVER_TROUBLE =
	"Roblox is having trouble. The upload may have arrived even so: look at the place's version history before you try again.";

interface Reply {
	/** 0 if none came. */
	readonly status: number;
	readonly body: string;
	readonly retryAfter?: string | null;
}

async function post(url: string, key: string, bytes: Buffer, xml: boolean): Promise<Reply> {
	try {
		const response = await fetch(url, {
			method: "POST",
			headers: { "x-api-key": key, "Content-Type": xml ? "application/xml" : "application/octet-stream" },
			body: bytes,
			// A redirect would carry the key to another host.
			redirect: "manual",
			signal: AbortSignal.timeout(TIMEOUT_MS),
		});
		return { status: response.status, body: await response.text(), retryAfter: response.headers.get("retry-after") };
	} catch (error) {
		return { status: 0, body: messageOf((error as Error).cause ?? error) };
	}
}

/** Gives the new version's number, if Roblox told it. */
export async function upload(
	{ key, universeId, placeId, origin }: Settings,
	bytes: Buffer,
	xml: boolean,
	live: boolean,
): Promise<string | undefined> {
	const url = `${origin}/universes/v1/${universeId}/places/${placeId}/versions?versionType=${live ? "Published" : "Saved"}`;
	for (let attempt = 1; ; attempt++) {
		const { status, body, retryAfter } = await post(url, key, bytes, xml);
		if (status >= 200 && status < 300) return /"versionNumber"\s*:\s*(\d+)/.exec(body)?.[1];

		const isPassing = status === 0 || status === 429 || status >= 500;
		const what = status === 0 ? "no answer" : `status ${status}`;
		if (!isPassing || attempt === ATTEMPTS) {
			const detail = body.replaceAll(key, "<key>").replace(/\s+/g, " ").slice(0, 200);
			const advice =
				ADVICE[status] ?? (status === 0 ? "Roblox could not be reached. Check your connection." : SERVER_TROUBLE);
			throw new Refusal(`${advice} (${what}${detail && `: ${detail}`})`, isPassing ? FAULT : UNUSABLE);
		}
		const seconds = Math.min(
			/^\d+$/.test(retryAfter ?? "") ? Number(retryAfter) : 2 ** (attempt - 1),
			LONGEST_WAIT_SECONDS,
		);
		progress(`Got ${what}. Trying again in ${seconds} s...`);
		await sleep(seconds * 1000);
	}
}
