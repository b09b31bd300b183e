/// <reference types="@rbxts/testez/globals" />
import { expectSame, expectText } from "tools/testing/expect";
import { Studio, todaysCode } from "tools/testing/places";
import { graft } from "./graft";
import { signatureOf } from "./signature";

type Source = Instance & { Source: string };

const through = (file: DataModel, xml: boolean) => lune.roblox.deserializePlace(lune.roblox.serializePlace(file, xml));
const serverCode = (file: DataModel) => file.GetService("ServerScriptService").FindFirstChild("ObbyServer")!;
const mainScript = (file: DataModel) => serverCode(file).FindFirstChild("main") as Source;

function add(className: "Folder" | "Script", name: string, parent: Instance) {
	const instance = new Instance(className);
	[instance.Name, instance.Parent] = [name, parent];
	return instance;
}

export = () => {
	for (const xml of [false, true]) {
		it(`renews stale code and keeps all else, in ${xml ? "XML" : "binary"}`, () => {
			const studio = new Studio().row(3);
			const scripts = studio.file.GetService("ServerScriptService");
			(add("Script", "Mine", scripts) as Source).Source = "print('é')";
			add("Script", "Inside", add("Folder", "ObbyServer", scripts));
			studio.file.GetService("Lighting").Brightness = 7;
			studio.find("Pad2").CFrame = new CFrame(1, 2, 3);
			const fresh = signatureOf(through(studio.file, xml));

			mainScript(studio.file).Source = "error('stale')";
			add("Script", "Leftover", serverCode(studio.file));
			const file = through(studio.file, xml);
			const { changed, warnings } = graft(file, todaysCode());
			expectSame(changed, ["ServerScriptService.ObbyServer"]);
			expectText(warnings[0], "shares its name");
			expect(signatureOf(through(file, xml)) === fresh).to.equal(true);
			expect(mainScript(file)).to.be.ok();
			expectSame(graft(through(file, xml), todaysCode()).changed, []);
		});
	}

	it("takes other line ends for no change, and a kit piece's colour for one", () => {
		const { file } = new Studio();
		mainScript(file).Source = mainScript(file).Source.gsub("\n", "\r\n")[0];
		expectSame(graft(file, todaysCode()).changed, []);
		(file.GetService("ServerStorage").FindFirstChild("Platform", true) as Part).Color = new Color3(0.1, 0, 0.9);
		expectSame(graft(file, todaysCode()).changed, ["ServerStorage.ObbyKit"]);
	});

	it("ships no specs, TestEZ, type packages or benchmark libraries", () => {
		const { file } = new Studio();
		const names = file.GetDescendants().map(({ Name }) => Name);
		expect(names.includes("janitor")).to.equal(true);
		expectSame(
			names.filter((name) => name.match("%.spec$")[0] !== undefined),
			[],
		);
		for (const name of ["testez", "types", "compiler-types", "lapis", "profile-store"]) {
			expect(file.FindFirstChild("@rbxts", true)!.FindFirstChild(name)).to.equal(undefined);
		}
	});

	it("starts from a template's settings", () => {
		const { file, workspace } = new Studio();
		const read = (instance: Instance, name: string) => tostring((instance as unknown as Record<string, unknown>)[name]);
		expect(read(workspace, "SignalBehavior")).to.equal("Enum.SignalBehavior.Deferred");
		expect(read(file.GetService("Lighting"), "Technology")).to.equal("Enum.Technology.Future");
		expect(read(file.GetService("Players"), "BanningEnabled")).to.equal("true");
		expect(read(file.GetService("TextChatService"), "ChatVersion")).to.equal("Enum.ChatVersion.TextChatService");
		expect(read(file.GetService("MaterialService"), "Use2022MaterialsXml")).to.equal("true");
	});
};
