/// <reference types="@rbxts/testez/globals" />
import { EditSession } from "tools/engine/studio/session";
import { World } from "tools/engine/world";
import { carryTest, RUN_SCRIPT } from "tools/place/studio-test";
import { courseWith, pluginFile } from "tools/testing/desk";
import { contains, expectSame, expectText } from "tools/testing/expect";
import { addCourse, addLobby } from "tools/testing/hubs";
import { type Studio, todaysPluginCode } from "tools/testing/places";
import { CARRIED_CODE, LINE_MARK } from "tools/util/studio-test";

/** Opens the copy that `studio --test` makes, as a local file, and runs its script there. */
function runScript(edit?: (studio: Studio) => void, prepare?: (session: EditSession) => void) {
	const copy = courseWith((studio) => {
		edit?.(studio);
		carryTest(studio.file, todaysPluginCode());
	});
	const world = new World(copy(), { scripts: {} });
	const session = new EditSession(world, { studio: "unpublished" });
	prepare?.(session);
	session.runCommand(RUN_SCRIPT);

	const said = (): string[] =>
		session.output
			.filter(({ text }) => text.sub(1, LINE_MARK.size()) === LINE_MARK)
			.map(({ text }) => text.sub(LINE_MARK.size() + 1));
	const verdict = (): string | undefined => said().find((line) => line === "passed" || line === "failed");
	while (verdict() === undefined && world.clock.now < 600) world.run(1);
	assert(said()[0] === "began", "The script did not say that it began");
	return { world, verdict: verdict(), report: said().join("\n") };
}

export = () => {
	it("passes a good course, with no plugin installed", () => {
		const { world, verdict, report } = runScript();
		expectText(report, "\nline The bot walked 4 of 4 legs", "\nline Start: passed");
		expectSame([verdict, world.faults], ["passed", []]);
	});

	it("passes a place that opens in a lobby", () => {
		const { verdict, report } = runScript((studio) => {
			addLobby(studio);
			addCourse(studio, "Lava", 3, [200, 10, 0]);
		});
		expectSame([verdict, contains(report, "failed")], ["passed", false]);
	});

	it("fails a jump that cannot be made", () => {
		const { verdict, report } = runScript((studio) => studio.pad(6, [0, 10, -150]));
		expectText(report, "walked 4 of 5 legs");
		expect(verdict).to.equal("failed");
	});

	it("fails a script that throws", () => {
		const { verdict, report } = runScript((studio) => studio.serverScript("task.wait(1) workspace.Gravty = 1"));
		expectText(report, "Gravty is not a valid member");
		expect(verdict).to.equal("failed");
	});

	it("is played once, even if the plugin is installed too", () => {
		const { world, verdict } = runScript(undefined, (session) => session.load(pluginFile()));
		const server = world.servers[world.servers.size() - 1];
		const trials = server.service("ReplicatedStorage").children.filter(({ name }) => contains(name, "ObbyTrial"));
		expectSame([verdict, trials.size(), world.faults], ["passed", 1, []]);
	});

	it("answers even if Studio cannot run the test", () => {
		const old = runScript(undefined, (session) => session.lackedServices.add("StudioTestService"));
		expectText(old.report, "has no StudioTestService");
		const damaged = runScript(undefined, (session) =>
			session
				.service("ReplicatedStorage")
				.child(CARRIED_CODE)!
				.subtree()
				.find(({ name }) => name === "launch")!
				.set("Source", "error('Broken')"),
		);
		expectText(damaged.report, "could not be loaded", "Broken");
		expectSame([old.verdict, damaged.verdict], ["failed", "failed"]);
	});

	it("cannot be taken for its own answer when Studio logs its text", () => {
		expect(contains(RUN_SCRIPT, LINE_MARK)).to.equal(false);
	});
};
