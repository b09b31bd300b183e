/// <reference types="@rbxts/testez/globals" />
import { expectSame, expectText } from "tools/testing/expect";
import { everyWarning } from "tools/testing/luau";
import { placeOf, type Studio } from "tools/testing/places";
import { faultsOf } from "tools/testing/rewards";
import { type Obby, scenarios, USER } from "tools/testing/scenario";
import type { Visitor } from "tools/testing/visitor";

const VIP = 301;
const DOOR_X = -8;

/** West of the first pad, on a wide floor. */
function addDoor(studio: Studio, pass: AttributeValue | undefined, tag = "PassDoor"): BasePart {
	studio.set("passes.VIP", { id: VIP }).part("Lounge", [-32, 10, -12], [60, 1, 20]);
	const door = studio.part("Door", [DOOR_X, 18, -12], [0.4, 8, 8]);
	door.AddTag(tag);
	door.SetAttribute("Pass", pass);
	return door;
}

const withDoor = (pass: AttributeValue, isSolid = true) =>
	placeOf((studio) => (addDoor(studio.row(3), pass).CanCollide = isSolid));

const getsIn = (visitor: Visitor) => visitor.walk([-1, 0], 1.5).walk([0, 0], 1).feet().x < DOOR_X;

function join(obby: Obby, userId = USER): Visitor {
	if (obby.servers.isEmpty()) obby.startServer();
	return obby.join(userId);
}

export = () => {
	const scenario = scenarios(it, withDoor("VIP"), "passes");

	for (const [pass, isSolid] of [
		["VIP", true],
		[" vip ", false],
		[VIP, true],
		[`${VIP}`, true],
	] as const) {
		scenario(
			`a door for the ${typeOf(pass)} "${pass}" lets its owners through, and nobody else`,
			(obby) => {
				obby.cloud.market.passes.add(`2 ${VIP}`);
				const [stranger, owner] = [join(obby), join(obby, 2)];
				expectSame([getsIn(owner), getsIn(stranger), owner.notice(), everyWarning(obby)], [true, false, "", ""]);
				expect(getsIn(owner.dieAndRespawn())).to.equal(true);
			},
			withDoor(pass, isSolid),
		);
	}

	scenario("it offers the pass once, and Roblox's window opens only if the player asks", (obby) => {
		const visitor = join(obby);
		getsIn(visitor);
		expectText(visitor.notice(), "needs the VIP pass");
		obby.run(11);
		getsIn(visitor.dieAndRespawn());
		expectSame([visitor.notice(), obby.cloud.market.prompts], ["", []]);
	});

	scenario("it opens as soon as the pass is bought", (obby) => {
		const visitor = join(obby);
		getsIn(visitor);
		expect(getsIn(visitor.press("Action").walk([0, 0], 1))).to.equal(true);
	});

	scenario("the server stops a player whose own client has no door", (obby) => {
		const visitor = join(obby);
		visitor.sees("Door")!.Destroy();
		expectSame([getsIn(visitor), getsIn(visitor), getsIn(visitor)], [false, false, false]);
	});

	scenario("walking around it is no cheat, and nor is a reset from behind it", (obby) => {
		const visitor = join(obby).walk([-1, 0], 0.6).walk([-1, 1], 0.9).walk([-1, -1], 0.5).walk([0, 0], 1);
		expect(visitor.feet().x < DOOR_X - 5).to.equal(true);
		expectSame(visitor.press("Reset").walk([0, 0], 1).standsOn(), "Pad1");
	});

	scenario(
		"a door whose pass does not exist stays shut, and the Output names it",
		(obby) => {
			obby.cloud.market.passes.add(`${USER} ${VIP}`);
			expect(getsIn(join(obby))).to.equal(false);
			expectText(everyWarning(obby), 'Workspace.Door is a door for the pass "Gold"', "one of these: VIP");
		},
		withDoor("Gold"),
	);

	it("check knows the tag, leaves VipDoor alone, and names a door that nothing opens", () => {
		const faults = (pass: AttributeValue | undefined, tag?: string) =>
			faultsOf((studio) => addDoor(studio, pass, tag)).join();
		expectSame([faults("VIP"), faults(VIP, "passdoor"), faults(undefined, "VipDoor")], ["", "", ""]);
		for (const pass of ["Gold", 999, 0, true]) expectText(faults(pass), "bad-door: Workspace.Door", "does not have");
		for (const pass of [() => undefined, () => " "]) expectText(faults(pass()), "names no pass");
		expectText(faults("VIP", "PassDor"), "Did you mean PassDoor?");
	});
};
