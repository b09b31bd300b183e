import { HttpService } from "@rbxts/services";
import { ban, unban } from "./bans";
import { erase } from "./erase";
import { history } from "./history";
import { fail, gift, view } from "./records";
import { restore, undoRestore } from "./restore";

function logged<Args extends defined[], Result>(name: string, call: (...args: Args) => Result): typeof call {
	return (...args) => {
		const shown = args.map((arg) => (typeIs(arg, "table") ? HttpService.JSONEncode(arg) : tostring(arg)));
		const [isDone, result] = pcall(() => call(...args));
		print(`Operator API: ${name} ${shown.join(" ")} -> ${isDone ? "done" : result}`);
		return isDone ? result : fail(tostring(result));
	};
}

/** The commands, for your own server code. They yield, ask for no confirmation, and throw a sentence when they fail. */
export const operator = {
	view: logged("view", view),
	history: logged("history", history),
	restore: logged("restore", restore),
	undoRestore: logged("undoRestore", undoRestore),
	gift: logged("gift", gift),
	ban: logged("ban", ban),
	unban: logged("unban", unban),
	erase: logged("erase", erase),
};
