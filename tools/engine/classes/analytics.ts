import type { Capped, Dashboard } from "../cloud/dashboard";
import { breach, mistake, need } from "../core/strict";
import { define } from "../instances/define";
import type { Node } from "../instances/node";
import { enumItem, nodeOf } from "../instances/proxy";
import { guestOf, serverOf } from "../instances/sides";

const MOST_FUNNEL_STEPS = 100;
const FIELDS = ["CustomField01", "CustomField02", "CustomField03"];
/** A deferred PlayerRemoving runs after its player has gone. Nothing promises that a later event counts. */
const LEAVING_SECONDS = 0.1;

function checkName(name: unknown, what: string): void {
	need(name, "string", what);
	if (name === "") breach(`${what} must not be empty`);
}

function checkNumber(value: number, what: string): void {
	need(value, "number", what);
	if (!(math.abs(value) < math.huge)) breach(`${what} must be finite, and not ${value}`);
}

function checkStep(step: number, name: unknown): void {
	need(step, "number", "A funnel's step");
	need(name, "string?", "A step's name");
	if (!(step >= 1 && step <= MOST_FUNNEL_STEPS && step % 1 === 0))
		breach(`A funnel has steps 1 to ${MOST_FUNNEL_STEPS}, and not ${step}`);
}

function readFields(given: object | undefined): string[] {
	need(given, "table?", "The custom fields");
	const fields = (given ?? {}) as Map<string, string>;
	for (const [key, value] of fields) {
		if (!FIELDS.includes(key)) breach(`Roblox ignores the custom field ${key}. It knows ${FIELDS.join(", ")}`);
		need(value, "string", "A custom field");
	}
	return FIELDS.map((key) => fields.get(key) ?? "");
}

/** An event that has got through to Roblox. */
interface Arrival {
	readonly dashboard: Dashboard;
	readonly userId: number;
	readonly fields: string[];
}

function orOther(dashboard: Dashboard, kind: Capped, name: string): string {
	return dashboard.takesName(kind, name) ? name : "Other";
}

function send(service: Node, method: string, player: Player, customFields?: object): Arrival | undefined {
	if (nodeOf(player).className !== "Player") mistake("An event's player must be a Player");
	const fields = readFields(customFields);
	const server = serverOf(service);
	const { cloud, clock } = server.world;
	const { dashboard } = cloud;
	const { error: failure } = cloud.begin({ server, method, target: "AnalyticsService" });
	if (failure !== undefined) error(failure, 0);
	if (server.inStudio || !dashboard.takesCall()) return undefined;

	const { userId, leftAt = math.huge } = guestOf(nodeOf(player));
	if (clock.now > leftAt + LEAVING_SECONDS) {
		dashboard.losses.push("its player has left");
		return undefined;
	}
	const isKept = customFields === undefined || dashboard.takesName("fields", fields.join("|"));
	return { dashboard, userId, fields: isKept ? fields : FIELDS.map(() => "Other") };
}

define("AnalyticsService", {
	serverOnly: ["LogCustomEvent", "LogEconomyEvent", "LogFunnelStepEvent", "LogOnboardingFunnelStepEvent"],
	methods: {
		LogCustomEvent: (service, player, name, value = 1, customFields) => {
			checkName(name, "An event's name");
			checkNumber(value, "An event's value");
			const sent = send(service, "LogCustomEvent", player, customFields);
			if (sent?.dashboard.takesName("eventName", name) !== true) return;
			sent.dashboard.custom.push({ userId: sent.userId, name, value, fields: sent.fields });
		},
		LogFunnelStepEvent: (service, player, funnel, session, step = 1, stepName, customFields) => {
			checkName(funnel, "A funnel's name");
			need(session, "string?", "A funnel's session");
			checkStep(step, stepName);
			const sent = send(service, "LogFunnelStepEvent", player, customFields);
			if (sent?.dashboard.takesName("funnel", funnel) !== true) return;
			service.realm.world.cloud.analytics.push(`${funnel} ${session} step ${step} ${stepName}`);
		},
		LogOnboardingFunnelStepEvent: (service, player, step, stepName, customFields) => {
			checkStep(step, stepName);
			const sent = send(service, "LogOnboardingFunnelStepEvent", player, customFields);
			// Roblox's table of limits counts it among the ten funnels.
			if (sent?.dashboard.takesName("funnel", "(onboarding)") !== true) return;
			sent.dashboard.onboarding.push(`${sent.userId} ${step} ${stepName}`);
		},
		LogEconomyEvent: (service, player, flow, currency, amount, balance, kind, item, customFields) => {
			const { Name: direction } = enumItem("AnalyticsEconomyFlowType", flow);
			checkName(currency, "A currency");
			checkName(kind, "A transaction's type");
			checkNumber(amount, "An amount");
			checkNumber(balance, "A balance");
			need(item, "string?", "An item");
			if (!(amount > 0 && balance >= 0)) breach("An economy event's amount must be positive, for a sink too");
			const sent = send(service, "LogEconomyEvent", player, customFields);
			if (sent?.dashboard.takesName("currency", currency) !== true) return;
			const what = `${orOther(sent.dashboard, "transactionType", kind)} ${orOther(sent.dashboard, "item", tostring(item))}`;
			service.realm.world.cloud.analytics.push(`${direction} ${amount} ${currency} ${what}, balance ${balance}`);
		},
	},
});
