import { t } from "@rbxts/t";
import { CLICKING } from "shared/net/guards";
import { ToClient, ToServer } from "shared/net/remote";
import { section, setting } from "shared/settings/declare";
import { idFrom, textUpTo } from "shared/util/rules";

export const feature = {
	settings: {
		operator: section("Operators", {
			userIds: setting<number[]>([], { each: idFrom(-100) }, "Who may use the /obby commands: user ids, with commas."),
		}),
	},
	text: {
		operator: { title: "Operator", placeholder: "view 123", hint: "Type a command, or help." },
	},
	remotes: () => ({
		operatorCommand: new ToServer("OperatorCommand", textUpTo(500).check, CLICKING),
		operatorReply: new ToClient("OperatorReply", t.string),
	}),
};

declare module "shared/feature" {
	interface Features {
		operator: typeof feature;
	}
}
