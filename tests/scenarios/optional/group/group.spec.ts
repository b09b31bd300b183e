/// <reference types="@rbxts/testez/globals" />
import { expectSame, expectText } from "tools/testing/expect";
import { Studio, threeStages } from "tools/testing/places";
import { type Edit, faultsOf, paysOnce, prizesShown } from "tools/testing/rewards";
import { type Obby, scenarios, USER } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";
import { OUTAGE } from "tools/engine/cloud/cloud";
import { readSettings } from "tools/settings/blanks";

const GROUP = 35_000_000_123;

const config: Edit = (values) => (values.group = { id: GROUP, grants: { Coins: 50 } });
const enrol = (obby: Obby, group = GROUP) => obby.cloud.social.members.add(`${USER} ${group}`);

function open(obby: Obby): Visitor {
	obby.start({ config });
	return obby.join().press("MenuButton", "Group");
}

function claim(visitor: Visitor): string {
	return visitor.press("ClaimGroupReward").walk([0, 0], 4).hud("GroupPage", "Paragraph").Text;
}

export = () => {
	const scenario = scenarios(it, threeStages, "group", "analytics");

	paysOnce(scenario, { config, prepare: enrol, ask: (visitor) => visitor.remote("ClaimGroupReward").FireServer() });

	scenario("it is hidden, and Roblox is not asked, until it is filled in", (obby) => {
		const visitor = obby.join().press("MenuButton");
		visitor.remote("ClaimGroupReward").FireServer();
		obby.run(1);
		expectSame(
			[visitor.isShown("Group"), obby.cloud.calls.some(({ target }) => target === "GroupService")],
			[false, false],
		);
	});

	scenario("a member claims without being asked to join", (obby) => {
		enrol(obby);
		const visitor = open(obby);
		expectSame(prizesShown(visitor), ["50 coins"]);
		expectText(claim(visitor), "Thanks");
		expectSame(
			[visitor.coins(), visitor.hud("ClaimGroupReward").Text, obby.cloud.social.joinPrompts],
			[50, "Claimed", []],
		);
	});

	scenario("someone who says no gets nothing, and can still join and claim on the same visit", (obby) => {
		enrol(obby, GROUP + 1);
		const visitor = open(obby);
		for (const answer of ["declines", "waits"] as const) {
			obby.cloud.social.answer = answer;
			expectText(claim(visitor), "Join the group first");
		}
		expectSame(visitor.coins(), 0);
		obby.cloud.social.answer = "joins";
		expectText(claim(visitor), "Thanks");
		expectSame([visitor.coins(), obby.cloud.social.joinPrompts], [50, [GROUP, GROUP, GROUP]]);
	});

	scenario("so can someone who joins on the website", (obby) => {
		obby.cloud.social.answer = "declines";
		const visitor = open(obby);
		claim(visitor);
		enrol(obby);
		expectText(claim(visitor), "Thanks");
	});

	scenario("while groups are down it says so, and nothing is used up", (obby) => {
		enrol(obby);
		const visitor = open(obby);
		obby.cloud.trouble = ({ target }) => (target === "GroupService" ? OUTAGE : undefined);
		expectText(claim(visitor), "Try again later");
		obby.cloud.trouble = () => undefined;
		claim(visitor);
		expectSame(visitor.coins(), 50);
	});

	it("takes the group's address, and gives nothing of a reward with a mistake", () => {
		const read = (attributes: Record<string, AttributeValue>) =>
			readSettings(new Studio().set("group", attributes).file).values.group;
		const id = "https://www.roblox.com/communities/77/Obby-2#!/about";
		expectSame(read({ id, Coins: "50" }), { id: 77, grants: { Coins: 50 } });
		expectSame(read({ id, Coins: "lots", Skips: 1 }), { id: 77, grants: {} });
		expectText(faultsOf((studio) => studio.set("group", { id })).join(), "has an id but gives nothing");
	});
};
