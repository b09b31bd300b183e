import { Workspace } from "@rbxts/services";
import { payOnce, usableReward } from "optional/libraries/server/rewards";
import { type Code, HAS_CODES, type Outcome } from "optional/shared/codes";
import { endOfDay } from "optional/shared/codes/dates";
import { plainCode } from "optional/shared/codes/spelling";
import { join, saves } from "server/saves";
import { config } from "shared/config";
import { TokenBucket } from "shared/net/rate-limit";
import { remotes } from "shared/remotes";
import { configChanged } from "shared/settings";
import { isPresent } from "shared/util/lifecycle";

const GUESSES = { burst: 5, perSecond: 0.2 };
const MOST_BYTES = 200;

const guesses = new WeakMap<Player, TokenBucket>();
/** The code that is being saved for each player. */
const underWay = new Map<Player, string>();

function mayGuess(player: Player): boolean {
	if (!guesses.has(player)) guesses.set(player, new TokenBucket(GUESSES));
	return guesses.get(player)!.take(os.clock());
}

function redeem(player: Player, { code, expires, grants }: Code): Outcome {
	const key = plainCode(code);
	const isUsed = (): boolean => saves.read(player).ObbyCodes.has(key);
	if (isUsed()) return "Used";
	if (expires !== undefined && os.time() >= (endOfDay(expires) ?? 0)) return "Expired";
	const reward = usableReward(grants, `The code ${code}`);
	if (!reward || underWay.has(player)) return "Unavailable";

	underWay.set(player, key);
	const isPaid = payOnce(player, reward, {
		kind: Enum.AnalyticsEconomyTransactionType.Gameplay,
		item: "code",
		mark: ({ ObbyCodes }) => (ObbyCodes.has(key) ? undefined : [join("ObbyCodes", key)]),
	});
	underWay.delete(player);
	if (isPaid) return "Redeemed";
	return isUsed() ? "Used" : "Unavailable";
}

function onTyped(player: Player, typed: string): void {
	const key = typed.size() > MOST_BYTES ? typed : plainCode(typed);
	// The first click of a double click answers for both.
	if (underWay.get(player) === key) return;
	if (key === "") return remotes.codeAnswered.send(player, { outcome: "Empty", grants: undefined });
	if (!mayGuess(player)) return remotes.codeAnswered.send(player, { outcome: "TooFast", grants: undefined });

	const found = config.codes.find(({ code }) => plainCode(code) === key);
	const outcome = found ? redeem(player, found) : "Unknown";
	const grants = outcome === "Redeemed" ? found?.grants : undefined;
	if (isPresent(player)) remotes.codeAnswered.send(player, { outcome, grants });
}

function tellClients(): void {
	if (!config.codes.isEmpty()) Workspace.SetAttribute(HAS_CODES, true);
}

export function startCodes(): void {
	remotes.redeemCode.listen(onTyped);
	configChanged.connect(tellClients);
	tellClients();
}
