/// <reference types="@rbxts/testez/globals" />
import { t } from "@rbxts/t";
import { contains, expectSame, expectText } from "tools/testing/expect";
import { type Obby, savesOf, scenarios, STORE, USER } from "tools/testing/scenario";
import { storageOf } from "tools/testing/side-values";
import { Dice } from "tools/util/dice";
import type { Server } from "tools/engine/server";

const shared = <T>(server: Server, path: string) => server.require<T>(`ReplicatedStorage.ObbyShared.${path}`);
const codecsOf = (server: Server) => shared<typeof import("shared/saves/codecs")>(server, "saves.codecs").codecs;

/** Not the library's own type, as the maker may have deleted it. */
interface InstanceTree {
	readonly packTree: (root: Instance, shape: object) => defined[];
	readonly buildTree: (packed: unknown, shape: object) => Instance | undefined;
}

function declareFields(server: Server) {
	const codecs = codecsOf(server);
	const { field } = shared<typeof import("shared/saves/field")>(server, "saves.field");
	const fields = shared<{ saveFields: Record<string, unknown> }>(server, "save-fields").saveFields;
	fields.Spot = field(codecs.vector3, Vector3.zero);
	fields.Pose = field(codecs.cframe, CFrame.identity);
	fields.Paint = field(codecs.color3, new Color3());
	fields.Floor = field(codecs.enumItem(Enum.Material), Enum.Material.Plastic);
	fields.Beaten = field(codecs.setOf(codecs.plain(t.number)), new Set<number>());
	fields.Flags = field(codecs.numberMap(codecs.vector3), new Map<number, Vector3>());
}

function randomValues(dice: Dice) {
	const number = () => dice.between(-1, 1) * 10 ** dice.integer(-6, 6);
	const point = () => new Vector3(number(), number(), number());
	const keys = table.create(dice.integer(0, 6), 0).map(() => dice.pick([dice.integer(-2, 4), number()]));
	return {
		Spot: point(),
		Pose: CFrame.Angles(number(), number(), number()).add(point()),
		Paint: new Color3(dice.next(), dice.next(), dice.next()),
		Floor: dice.pick(Enum.Material.GetEnumItems()),
		Beaten: new Set(keys),
		Flags: new Map(keys.map((key) => [key, point()] as const)),
	};
}

/** Runs yielding code on a server. Gives nothing if the server dies first. */
function onServer<T>(obby: Obby, server: Server, work: () => T): T {
	let result!: T;
	const thread = server.scheduler.spawn(() => (result = work()));
	obby.runUntil(() => coroutine.status(thread) === "dead", 120);
	return result;
}

const pieceKeys = (obby: Obby) => obby.cloud.storage.keys(`${STORE}/global`).filter((key) => contains(key, "Big_1_"));

export = () => {
	const scenario = scenarios(it);
	const withLibraries = scenarios(it, undefined, "libraries");

	scenario("fields of every kind come back equal on another server", (obby) => {
		const dice = obby.dice.fork();
		const servers = [1, 2].map(() => obby.start({ before: declareFields }));
		for (let round = 0; round < 25; round++) {
			const values = randomValues(dice);
			const [writer, reader] = servers.map(savesOf);
			const guest = servers[0].join(USER, { withoutClient: true });
			obby.run(1);
			for (const [name, value] of pairs(values))
				assert(writer.saves.change(guest.player, writer.set(name, value) as never).ok);
			expect(writer.saves.change(guest.player, writer.set("Spot", "here") as never).ok).to.equal(false);
			guest.leave();
			const returned = servers[1].join(USER, { withoutClient: true });
			obby.run(3);
			for (const [name, value] of pairs(values))
				expectSame((reader.saves.read(returned.player) as Record<string, unknown>)[name], value);
			returned.leave();
			obby.run(3);
		}
	});

	withLibraries("a tree of instances is rebuilt, with only the declared classes", (obby) => {
		const server = obby.server();
		const { packTree, buildTree } = shared<InstanceTree>(server, "saves.instance-tree");
		const codecs = codecsOf(server);
		const shape = {
			Model: {},
			Part: {
				CFrame: codecs.cframe,
				Color: codecs.color3,
				Material: codecs.enumItem(Enum.Material),
				Anchored: codecs.plain(t.boolean),
			},
		};
		const describe = (root: Instance): string =>
			`${root.Name}${root.IsA("Part") ? ` ${root.CFrame} ${root.Color} ${root.Material} ${root.Anchored}` : ""}(${root.GetChildren().map(describe).join()})`;
		const builds = storageOf(server).sideValue("Build");
		const dice = obby.dice.fork();

		for (let round = 0; round < 8; round++) {
			const members: Instance[] = [server.create("Model")];
			for (let count = dice.integer(0, 30); count > 0; count--) {
				const [part, { Pose, Paint, Floor }] = [server.create("Part"), randomValues(dice)];
				[part.Name, part.CFrame, part.Color, part.Material, part.Anchored] = [
					`é${count}`,
					Pose,
					Paint,
					Floor,
					dice.chance(0.5),
				];
				part.Parent = dice.pick(members);
				members.push(part);
			}
			const expected = describe(members[0]);
			server.create("Script").Parent = dice.pick(members);
			const stored = onServer(
				obby,
				server,
				() => builds.write(USER, packTree(members[0], shape)) ?? builds.read(USER),
			) as { value: defined[] };
			stored.value.push({ Class: "Script", Name: "Planted", Parent: 0, Properties: { Source: "x" } });
			expect(describe(buildTree(stored.value, shape)!)).to.equal(expected);
		}
	});

	withLibraries("a side value may pass 4 MB, is never a mix after a crash, and leaves no old pieces", (obby) => {
		const valueOf = (letter: string) => ({ text: `${letter}é`.rep(1_500_000), bytes: buffer.fromstring(letter) });
		const write = (server: Server, value: defined) => () => storageOf(server).sideValue("Big").write(USER, value);
		const reader = obby.server();
		const read = () =>
			(
				onServer(obby, reader, () => storageOf(reader).sideValue("Big").read(USER)) as {
					value: ReturnType<typeof valueOf>;
				}
			).value;
		expect(onServer(obby, reader, write(reader, valueOf("a")))).to.equal(undefined);

		const survivors = [0.25, 0.45].map((seconds) => {
			const doomed = obby.start();
			doomed.scheduler.spawn(write(doomed, valueOf("b")));
			obby.run(seconds);
			doomed.crash();
			obby.run(1);
			const { text, bytes } = read();
			expect(text === valueOf(buffer.tostring(bytes)).text).to.equal(true);
			return buffer.tostring(bytes);
		});
		expect(survivors[0]).to.equal("a");

		onServer(obby, reader, write(reader, valueOf("c")));
		expectSame([buffer.tostring(read().bytes), pieceKeys(obby).size()], ["c", 2]);
		expectText(onServer(obby, reader, write(reader, "x".rep(20_000_001))), "the limit is 20000000");
		onServer(obby, reader, write(reader, { text: "small" }));
		expectSame([read().text, pieceKeys(obby)], ["small", []]);
	});

	withLibraries("side values of any size come back equal on another server, wherever they are cut", (obby) => {
		const dice = obby.dice.fork();
		const [writer, reader] = [obby.start(), obby.start()];
		const letters = () => table.create(7, 0).map(() => dice.pick(["a", "é", "€", "😀", '"', "\\", "\n"]));
		// Around the inline limit, and past the end of the first piece.
		for (const bytes of [dice.integer(0, 999), 900_000, 3_800_000]) {
			const text = letters().join("");
			const value = {
				text: text.rep(math.floor((bytes * dice.between(0.8, 1.1)) / text.size())),
				list: letters(),
				number: dice.between(-1e9, 1e9),
				bytes: buffer.fromstring(string.char(dice.integer(0, 255), 0, 255)),
			};
			expect(onServer(obby, writer, () => storageOf(writer).sideValue("Big").write(USER, value))).to.equal(undefined);
			const read = onServer(obby, reader, () => storageOf(reader).sideValue("Big").read(USER)) as {
				value: typeof value;
			};
			expectSame(
				[read.value.text === value.text, read.value.list, read.value.number, buffer.tostring(read.value.bytes)],
				[true, value.list, value.number, buffer.tostring(value.bytes)],
			);
			expect(pieceKeys(obby).size() > 1).to.equal(bytes > 3_000_000);
		}
	});

	withLibraries("a shared value is changed atomically from many servers", (obby) => {
		for (const server of table.create(6, 0).map(() => obby.start())) {
			server.scheduler.spawn(() => storageOf(server).changeSharedValue<number>("Count", (count = 0) => count + 1));
		}
		obby.run(2);
		expect(obby.cloud.storage.read(STORE, "Shared_Count")).to.equal(6);
	});
};
