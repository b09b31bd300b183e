import { constants } from "node:os";
import { Argument, Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { adopt } from "./commands/adopt";
import { bench, BENCHMARKS } from "./commands/bench";
import { build } from "./commands/build";
import { chaos } from "./commands/chaos";
import { check } from "./commands/check";
import { deploy } from "./commands/deploy";
import { dev } from "./commands/dev";
import { generate } from "./commands/generate";
import { hud } from "./commands/hud";
import { lint } from "./commands/lint";
import { map } from "./commands/map";
import { playtest } from "./commands/playtest";
import { plugin } from "./commands/plugin";
import { start } from "./commands/start";
import { DEFAULT_TEST_SECONDS, studio } from "./commands/studio";
import { test } from "./commands/test";
import { runTool } from "./commands/tool";
import { FINE, Refusal, UNUSABLE } from "./outcome";
import { progress } from "./output";
import { DEFAULT_PLACE, fromUser, isRunByNpm } from "./paths";
import { TOOL_NAMES } from "./toolchain/pins";

const MAX_SEED = 2 ** 31 - 1;

function wholeNumber(lowest: number, highest: number): (text: string) => number {
	return (text) => {
		const value = /^\s*\d+\s*$/.test(text) ? Number(text) : NaN;
		if (value >= lowest && value <= highest) return value;
		throw new InvalidArgumentError(`Give a whole number from ${lowest} to ${highest}.`);
	};
}

function placeOption(): Option {
	return new Option("--place <file>", "the place file").argParser(fromUser).default(DEFAULT_PLACE, "place/Obby.rbxl");
}

function exitWith<Args extends unknown[]>(
	command: (...args: Args) => Promise<number>,
): (...args: Args) => Promise<void> {
	return async (...args) => {
		process.exitCode = await command(...args);
	};
}

const program = new Command("obby").exitOverride().enablePositionalOptions().showSuggestionAfterError(false);

program.command("start").description("set up, build and play-test").action(exitWith(start));

program
	.command("test")
	.description("run every spec and scenario")
	.argument("[filter]", "only the test files with this in their path", (typed) => typed.replaceAll("\\", "/"))
	.option("--slow", "run the tests that install or compile copies of the project, in place of the rest")
	.option("--watch", "run them again whenever a file is saved")
	.action(exitWith(test));

program
	.command("lint")
	.description("run the linters and the type checker")
	.option("--fix", "mend the layout")
	.action(exitWith(lint));

program
	.command("build")
	.description("put today's code into the place, and touch nothing else")
	.addOption(placeOption())
	.option("--check", "write nothing, and fail if the place's code is stale")
	.action(exitWith(build));

program
	.command("plugin")
	.description("install the Studio plugin")
	.option("--out <file>", "write it to this .rbxm instead", fromUser)
	.action(exitWith(plugin));

program
	.command("playtest")
	.description("let bots play a copy of the place, leave and rejoin")
	.addOption(placeOption())
	.option("--players <count>", "how many bots", wholeNumber(1, 50), 1)
	.option("--no-scripts", "leave your own scripts out")
	.option("--strict", "fail if one of your own scripts does")
	.option("--json", "print JSON")
	.action(exitWith(playtest));

program
	.command("studio")
	.description("open the place in Roblox Studio")
	.addOption(placeOption())
	.option("--test", "let the plugin's bot play a copy there, and print its report")
	.option("--timeout <seconds>", `when to give that test up (default: ${DEFAULT_TEST_SECONDS})`, wholeNumber(1, 86_400))
	.action(exitWith(studio));

program
	.command("generate")
	.description("make a new complete place, or add a course to one")
	.option("--stages <count>", "how many checkpoints", wholeNumber(2, 1000))
	.option("--seed <number>", "the same seed gives the same course", wholeNumber(0, MAX_SEED))
	.option("--out <file>", "the new .rbxl or .rbxlx file", fromUser)
	.option("--force", "replace that file if it exists, keeping a backup")
	.option("--course <name>", "add a course of this name to a place, keeping a backup")
	.option("--tower", "make that course a tower")
	.option("--place <file>", "the place to add it to (default: place/Obby.rbxl)", fromUser)
	.action(exitWith(generate));

program
	.command("check")
	.description("list the course's faults")
	.addOption(placeOption())
	.option("--json", "print JSON")
	.action(exitWith(check));

program
	.command("map")
	.description("draw the course, its faults and the bot's run as a 3D page")
	.addOption(placeOption())
	.requiredOption("--out <file>", "the new .html file", fromUser)
	.action(exitWith(map));

program
	.command("hud")
	.description("draw every state of the HUD on four screens, and list what does not fit")
	.requiredOption("--out <file>", "the new .html file", fromUser)
	.action(exitWith(hud));

program
	.command("adopt")
	.description("turn an existing obby into one that runs on this code")
	.argument("<file>", "the obby's place file, which is never changed", fromUser)
	.requiredOption("--out <file>", "the new .rbxl or .rbxlx file", fromUser)
	.option("--pads <path>", 'what holds the pads, such as "Workspace.Stages"')
	.option("--start <path>", "where players begin")
	.addOption(new Option("--courses <count>", "whether its routes are one course or many").choices(["one", "many"]))
	.option("--force", "replace that file if it exists, keeping a backup")
	.option("--json", "print JSON")
	.action(exitWith(adopt));

program
	.command("update")
	.description("bring a game that was made from an earlier release up to this one")
	.argument("[folder]", "the game's folder, if you do not stand in it", fromUser)
	// Imported late, since it loads TypeScript and Prettier.
	.action(exitWith(async (game?: string) => (await import("./commands/update")).update(game)));

program
	.command("dev")
	.description("compile on change, and sync with Studio through Rojo")
	.option("--port <number>", "Rojo's port", wholeNumber(1, 65535), 34872)
	.action(exitWith(dev));

program
	.command("deploy")
	.description("build, check and upload the place through Open Cloud")
	.addOption(placeOption())
	.option("--live", "publish it to players, and do not only save it")
	.option("--yes", "do not ask")
	.action(exitWith(deploy));

program
	.command("chaos")
	.description("run the saves through seeded crashes, outages and hops")
	.option("--seed <number>", "the first seed", wholeNumber(0, MAX_SEED), 1)
	.option("--runs <count>", "how many seeds", wholeNumber(1, 100_000), 200)
	.option("--json", "print JSON")
	.action(exitWith(chaos));

program
	.command("bench")
	.description("run the benchmarks")
	.addArgument(new Argument("[name]").choices(BENCHMARKS))
	.option("--json", "print JSON")
	.action(exitWith(bench));

program
	.command("tool")
	.description("run a pinned tool")
	.addArgument(new Argument("<name>").choices(TOOL_NAMES))
	.argument("[args...]")
	.passThroughOptions()
	.action(exitWith(runTool));

// By default a signal ends Node without running the handlers that remove scratch folders.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK"] as const) {
	process.once(signal, () => process.exit(128 + constants.signals[signal]));
}

/** npm keeps a flag that comes before "--" for itself, and the command would run on its default without a word. */
function refuseSwallowedFlags(command: Command): void {
	// These two are npm's own settings as well, and leaving either out does no harm.
	const names = command.options.map((option) => option.name()).filter((name) => name !== "yes" && name !== "force");
	const swallowed = names.find((name) => isRunByNpm() && process.env[`npm_config_${name}`] !== undefined);
	// PowerShell drops the "--" on the way to plain npm.
	const npm = process.platform === "win32" ? "npm.cmd" : "npm";
	if (swallowed)
		throw new Refusal(
			`npm kept --${swallowed} for itself. Put "--" first: ${npm} run ${command.name()} -- --${swallowed} ...`,
		);
}

try {
	program.hook("preSubcommand", (_, command) => refuseSwallowedFlags(command));
	await program.parseAsync();
} catch (error) {
	if (error instanceof CommanderError) {
		process.exitCode = error.exitCode === 0 ? FINE : UNUSABLE;
	} else if (error instanceof Error && (error instanceof Refusal || "syscall" in error)) {
		progress(error.message);
		process.exitCode = error instanceof Refusal ? error.status : UNUSABLE;
	} else {
		throw error;
	}
}
