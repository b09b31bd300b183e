/// <reference types="@rbxts/testez/globals" />
import { expectSame } from "tools/testing/expect";
import { threeStages } from "tools/testing/places";
import type { Edit } from "tools/testing/rewards";
import { scenarios, USER } from "tools/testing/scenario";
import { OUTAGE } from "tools/engine/cloud/cloud";

const config: Edit = ({ invite }) => (invite.enabled = true);

export = () => {
	const scenario = scenarios(it, threeStages, "invite");

	scenario("the button is only for a player whom Roblox lets invite", (obby) => {
		obby.cloud.social.inviters.add(USER);
		obby.start({ config });
		expect(obby.join(2).press("MenuButton").isShown("Invite")).to.equal(false);
		const visitor = obby.join().press("MenuButton");
		expectSame(obby.cloud.social.invitePrompts, []);
		expectSame([visitor.press("Invite").isShown("Menu"), obby.cloud.social.invitePrompts], [false, [USER]]);
	});

	scenario("it is hidden until it is switched on", (obby) => {
		obby.cloud.social.inviters.add(USER);
		expect(obby.join().press("MenuButton").isShown("Invite")).to.equal(false);
	});

	scenario("it appears once an outage is over", (obby) => {
		obby.cloud.social.inviters.add(USER);
		obby.cloud.trouble = ({ target }) => (target === "SocialService" ? OUTAGE : undefined);
		obby.start({ config });
		const visitor = obby.join().press("MenuButton");
		expect(visitor.isShown("Invite")).to.equal(false);
		obby.cloud.trouble = () => undefined;
		expect(visitor.walk([0, 0], 31).isShown("Invite")).to.equal(true);
	});
};
