import { playtest } from "tools/playtest/playtest";
import type { PlaytestReport } from "tools/playtest/report";
import { placeOf, type Studio } from "./places";
import type { Obby } from "./scenario";
import type { Visitor } from "./visitor";

/** Five stages, and server scripts of a maker's. */
export const withScripts = (...sources: string[]) =>
	placeOf((studio) => {
		studio.row(5);
		sources.forEach((source, index) => studio.serverScript(source, `Script${index + 1}`));
	});

export const printed = (obby: Obby): string => obby.makers!.output.join("|");

export const everyWarning = (obby: Obby): string => obby.servers.map((server) => server.warnings().join("\n")).join("");

export const onJoin = (body: string) => `game.Players.PlayerAdded:Connect(function(player) ${body} end)`;
export const onChat = (body: string) => onJoin(`player.Chatted:Connect(function(line) ${body} end)`);

/** Nothing fails, but the old server's last write is slow, and the player is on another a second after leaving. */
export function slowHop(
	obby: Obby,
	visitor: Visitor,
	seconds: number,
	options?: Parameters<Obby["start"]>[0],
): Visitor {
	obby.cloud.trouble = ({ server, method }) =>
		server === visitor.guest.server && method === "UpdateAsync" ? { seconds } : undefined;
	visitor.leave(1);
	obby.start(options);
	return obby.arrive(visitor.guest.userId);
}

export function playWith(edit: (studio: Studio) => void): PlaytestReport {
	return playtest(placeOf(edit)(), { scripts: {} }).report;
}
