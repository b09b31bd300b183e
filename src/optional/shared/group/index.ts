import { t } from "@rbxts/t";
import { givesNothing, GRANTS, type Grants } from "optional/libraries/shared/rewards/grants";
import { inspectReward } from "optional/libraries/shared/rewards/read";
import type { Inspection } from "shared/feature";
import { SPENDING } from "shared/net/guards";
import { ToClient, ToServer } from "shared/net/remote";
import { section, setting } from "shared/settings/declare";
import { live } from "shared/settings/live";
import { ID } from "shared/util/rules";

interface Group {
	readonly id: number;
	readonly grants: Grants;
}

const PATH = "ReplicatedStorage.ObbySettings.group";

const isOutcome = t.literal("Claimed", "NotMember", "Changed", "Unavailable");
/** @internal */
export type Outcome = t.static<typeof isOutcome>;

/** @internal */
export function isFilledIn({ id, grants }: Group): boolean {
	return id !== 0 && !givesNothing(grants);
}

/** @internal What `ObbyClaimed` holds once the reward is paid. */
export function markOf({ id }: Group): string {
	return "group %d".format(id);
}

function inspect(inspection: Inspection): void {
	const { id, grants } = (inspection.config as { group: Group }).group;
	if (id === 0) return;
	inspectReward(inspection, grants, PATH);
	const message = `${PATH} has an id but gives nothing, so it is hidden. Type a number into its Coins.`;
	if (givesNothing(grants)) inspection.report({ severity: "error", code: "bad-reward", path: PATH, message });
}

export const feature = {
	settings: {
		group: section("Group reward", {
			id: setting(0, ID, "The id of your group. Each member can claim its reward once."),
			grants: setting<Grants>({}, live({ ...GRANTS, isStrict: true }), "How many of these it gives."),
		}),
	},
	text: {
		group: {
			title: "Group",
			about: "Members of our group get this reward once.",
			claim: "Claim",
			claimed: "Claimed",
			outcomes: {
				Claimed: "Thanks for being in our group!",
				NotMember: "Join the group first. Then claim your reward.",
				Changed: "The reward has changed. Look at it, and claim it again.",
				Unavailable: "That did not work. Try again later.",
			},
		},
	},
	remotes: () => ({
		claimGroupReward: new ToServer("ClaimGroupReward", t.none, SPENDING),
		groupAnswered: new ToClient("GroupAnswered", isOutcome),
	}),
	inspect,
};

declare module "shared/feature" {
	interface Features {
		group: typeof feature;
	}
}
