/// <reference types="@rbxts/testez/globals" />
import { expectBetween } from "tools/testing/expect";
import { cutOff, finished } from "tools/testing/inventory";
import { type Obby, savesOf, scenarios, STORE, USER } from "tools/testing/scenario";
import { OUTAGE, type Trouble } from "tools/engine/cloud/cloud";
import type { Server } from "tools/engine/server";
import { storageOf } from "tools/testing/side-values";

function troubleOnce(obby: Obby, trouble: Trouble): void {
	let isDue = true;
	obby.cloud.trouble = ({ target }) => {
		if (!isDue || target !== `${STORE}/global`) return undefined;
		isDue = false;
		return trouble;
	};
}

const diaryOf = (server: Server) => storageOf(server).sideValue("Diary");

function diary(obby: Obby): unknown {
	const server = obby.start();
	const fetched = finished(obby, server, () => diaryOf(server).read(USER));
	return fetched.ok && fetched.value;
}

export = () => {
	const scenario = scenarios(it, undefined, "libraries");

	for (const size of [1, 1_100_000]) {
		scenario(`of two side values of ${size} bytes the later wins over the earlier's retry`, (obby) => {
			const server = obby.start();
			const value = diaryOf(server);
			troubleOnce(obby, OUTAGE);
			server.scheduler.spawn(() => value.write(USER, "a".rep(size)));
			server.scheduler.spawn(() => value.write(USER, "second"));
			obby.run(10);
			expect(diary(obby)).to.equal("second");
		});
	}

	scenario("a side value from a later server wins over an earlier one's retry", (obby) => {
		const old = obby.start({ clockSkewSeconds: 30 });
		const before = obby.join();
		const reconnect = cutOff(obby, old);
		old.scheduler.spawn(() => diaryOf(old).write(USER, "first"));
		before.leave();
		const fresh = obby.start();
		finished(obby, fresh, () => diaryOf(fresh).write(USER, "second"));
		reconnect();
		obby.run(30);
		expect(diary(obby)).to.equal("second");
	});

	scenario("a closing server waits for a side value that is written as a player leaves", (obby) => {
		const server = obby.start();
		obby.join();
		const value = diaryOf(server);
		savesOf(server).saves.closing.connect(() => value.write(USER, "last words"));
		let failures = 0;
		obby.cloud.trouble = ({ key }) => (key === `Diary_${USER}` && ++failures <= 3 ? OUTAGE : undefined);
		server.shutDown("last");
		const closedAt = obby.clock.now;
		obby.run(30);
		expectBetween(server.stoppedAt! - closedAt, 3, 10);
		expect(diary(obby)).to.equal("last words");
	});

	scenario("a retry does not bring back a side value that was erased", (obby) => {
		const server = obby.start();
		const value = diaryOf(server);
		troubleOnce(obby, OUTAGE);
		server.scheduler.spawn(() => value.write(USER, "secret"));
		finished(obby, server, () => value.erase(USER));
		obby.run(10);
		expect(diary(obby)).to.equal(undefined);
	});
};
