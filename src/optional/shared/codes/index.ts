import { t } from "@rbxts/t";
import { GRANTS, type Grants } from "optional/libraries/shared/rewards/grants";
import { inspectReward } from "optional/libraries/shared/rewards/read";
import type { Inspection } from "shared/feature";
import { CLICKING } from "shared/net/guards";
import { ToClient, ToServer } from "shared/net/remote";
import { explained, section, setting } from "shared/settings/declare";
import { live } from "shared/settings/live";
import { typedAt } from "shared/settings/overlay";
import { optional, textUpTo } from "shared/util/rules";
import { DATE } from "./dates";
import { plainCode } from "./spelling";

/** @internal */
export interface Code {
	readonly code: string;
	readonly expires?: string;
	readonly grants: Grants;
}

const CODE = {
	code: explained(textUpTo(50), "What players type. If this is empty, they type its name in the Explorer."),
	expires: explained(optional(DATE), "The last day on which it works, in UTC."),
	grants: { ...GRANTS, atLeast: 1 },
};

// Leave this list empty, and add your codes in Studio. Every player's device gets this file.
const CODES = setting<Code[]>(
	[],
	live({ each: CODE, unique: "code", noun: "Code", example: "WELCOME", isStrict: true }),
	"The codes that players can type for a reward. Each pays a player once.",
);

/** @internal On Workspace. It is all that a client knows of the codes. */
export const HAS_CODES = "ObbyHasCodes";

const isOutcome = t.literal("Redeemed", "Empty", "Unknown", "Expired", "Used", "TooFast", "Unavailable");
/** @internal */
export type Outcome = t.static<typeof isOutcome>;

function inspect(inspection: Inspection): void {
	if (!CODES.initial.isEmpty()) {
		const path = "src/optional/shared/codes/index.ts";
		const message = `${path} lists codes, and every player can read that file. Move them to ServerStorage.ObbySettings.codes.`;
		inspection.report({ severity: "error", code: "misplaced-secret", path, message });
	}
	const { codes } = inspection.config as { codes: Code[] };
	for (const { code, grants } of codes) {
		const path = `The code ${code}`;
		inspectReward(inspection, grants, path);
		const first = codes.find((other) => plainCode(other.code) === plainCode(code))!.code;
		const message = `${typedAt.get(grants) ?? path} is never used: it is the same as ${first}, since case and spaces do not matter. Rename one of them.`;
		if (first !== code) inspection.report({ severity: "error", code: "bad-config", path, message });
	}
}

export const feature = {
	settings: {
		codes: section("Codes", CODES, { isSecret: true }),
	},
	text: {
		codes: {
			title: "Codes",
			hint: "Do you have a code? Each one works once.",
			placeholder: "Type a code",
			redeem: "Redeem",
			outcomes: {
				Redeemed: "That code worked!",
				Empty: "Type a code first.",
				Unknown: "That is not a code. Check your spelling.",
				Expired: "That code has expired.",
				Used: "You have already used that code.",
				TooFast: "Too many tries. Wait a little.",
				Unavailable: "That did not work. Try again later.",
			},
		},
	},
	remotes: () => ({
		redeemCode: new ToServer("RedeemCode", t.string, CLICKING),
		codeAnswered: new ToClient("CodeAnswered", t.interface({ outcome: isOutcome, grants: t.optional(t.table) })),
	}),
	inspect,
};

declare module "shared/feature" {
	interface Features {
		codes: typeof feature;
	}
}
