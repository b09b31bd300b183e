/// <reference types="@rbxts/testez/globals" />
import { expectBetween, expectSame } from "tools/testing/expect";
import { jumpHeight } from "tools/testing/moves";
import { placeOf } from "tools/testing/places";
import { scenarios } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";

const playground = placeOf((studio) => {
	studio.row(2).part("Yard", [-60, 10, -12], [110, 1, 60]);
	studio.copy("SwitchButton", "Button", [-20, 10.25, -12]).SetAttribute("Seconds", 3);
	studio.copy("SwitchButton", "Lasting", [-20, 10.25, 0]).SetAttribute("Seconds", 0);
	studio.copy("SwitchDoor", "Door", [-30, 17, -30]);
	studio.copy("JumpBoost", "Boost", [-40, 10.2, -12]);
	studio.copy("FallingPlatform", "Plank", [-50, 20, -12]);
	studio.copy("WindZone", "Wind", [-70, 15, -12]);
	studio.copy("ZiplineHandle", "Handle", [-90, 15, -12]);
	studio.copy("ZiplineEnd", "ZiplineEnd", [-90, 40, -1500]);
});

export = () => {
	const scenario = scenarios(it, playground);

	scenario("a switch works for one player alone, counts down, and is unset by a respawn", (obby) => {
		const [visitor, other] = [obby.join().dropOn("Button").dropOn("Pad1"), obby.join(2)];
		const isShut = (who: Visitor) => who.sees("Door")!.CanCollide;
		visitor.dropOn("Button").dropOn("Pad1", 0.6);
		expectSame([isShut(visitor), isShut(other), visitor.find("Door").CanCollide], [false, true, true]);
		expectBetween(tonumber((visitor.sees("Button")!.FindFirstChild("Seconds", true) as TextLabel).Text)!, 2, 3);
		expect(isShut(visitor.walk([0, 0], 3))).to.equal(true);
		expect(isShut(visitor.dropOn("Lasting").dropOn("Pad1", 20))).to.equal(false);
		expect(isShut(visitor.dieAndRespawn())).to.equal(true);
	});

	scenario("a jump boost wears off, a plank sinks and comes back, and wind carries one who stands still", (obby) => {
		const visitor = obby.join().dropOn("Boost").dropOn("Pad1");
		expectBetween(jumpHeight(visitor), 17, 18.5);
		expectBetween(jumpHeight(visitor.walk([0, 0], 3)), 6, 7.5);
		expectBetween(visitor.dropOn("Plank", 1.2).feet().y, 15, 19.5);
		expectSame([visitor.walk([0, 0], 4).standsOn(), visitor.sees("Plank")!.Position.Y], ["Yard", 20]);
		visitor.client().avatar.teleport(vec.create(-70, 10, -8));
		expectBetween(visitor.walk([0, 0], 1).feet().z, -16.5, -15);
	});

	scenario("a zipline heads for an end that has not streamed in, and a jump or Reset lets go", (obby) => {
		const visitor = obby.join();
		function takeHold() {
			visitor.client().avatar.teleport(vec.create(-90, 10, -4));
			visitor
				.walk([0, 0], 0.5)
				.client()
				.avatar.teleport(vec.create(-90, 10, -12));
		}
		takeHold();
		expectBetween(visitor.walk([0, 0], 0.2, true).walk([0, 0], 0.2).feet().z, -30, -16);
		expect(visitor.walk([0, 0], 0.05, true).walk([0, 0], 0.6).standsOn()).to.equal("Yard");
		visitor.walk([0, 0], 1);
		takeHold();
		expectBetween(visitor.walk([0, 0], 3).feet().z, -125, -105);
		expect(visitor.press("Reset").walk([0, 0], 1).standsOn()).to.equal("Pad1");
	});

	scenario("a mover takes up stops that arrive after it", (obby) => {
		const visitor = obby.join();
		const server = obby.server();
		const lift = server.add("Part", "Lift", server.service("Workspace"), {
			Anchored: true,
			CFrame: new CFrame(20, 20, 0),
		});
		lift.instance().AddTag("Mover");
		obby.run(1);
		server.add("Attachment", "Stop1", lift, { CFrame: new CFrame(0, 10, 0) });
		obby.run(1);
		const heights = [1, 2, 3, 4].map(() => visitor.walk([0, 0], 1).sees("Lift")!.Position.Y);
		expect(math.max(...heights) > 25).to.equal(true);
	});
};
