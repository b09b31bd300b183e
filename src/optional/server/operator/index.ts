import { Players, TextChatService } from "@rbxts/services";
import { config } from "shared/config";
import { Stamp } from "shared/course/stamps";
import { remotes } from "shared/remotes";
import { onPlayer } from "shared/util/lifecycle";
import { commands, type Reply, userIdOf } from "./commands";
import { idInThisGame, ownerId } from "./ids";

const ALIAS = "/obby";
const CONFIRM_SECONDS = 60;
// An id of this game's may fail every time, so the tries end.
const LOOK_UP_AGAIN_SECONDS = [2, 5, 15, 60, 300, 1800, 0];

/** What the global ids in the config are here. */
const idsInThisGame = new Set<number>();
const questions = new Map<Player, { readonly onConfirm: () => string; readonly askedAt: number }>();

function isOperator(player: Player): boolean {
	return config.operator.userIds.includes(player.UserId) || idsInThisGame.has(player.UserId);
}

/** Gives the player the box for commands. */
function showBox(player: Player): void {
	if (isOperator(player)) player.SetAttribute(Stamp.isOperator, true);
}

function lookUp(globalId: number): void {
	for (const seconds of LOOK_UP_AGAIN_SECONDS) {
		const id = idInThisGame(globalId);
		if (id !== undefined) {
			idsInThisGame.add(id);
			return Players.GetPlayers().forEach(showBox);
		}
		task.wait(seconds);
	}
}

function help(): string {
	const usages: string[] = [];
	for (const [, { usage }] of pairs(commands)) usages.push(usage);
	return usages.sort().join("\n");
}

function answer(operator: Player, words: string[]): Reply {
	const [name, user] = [words.shift()?.lower() ?? "", words.shift()];
	// A question stands for one command only, so a late "confirm" never means something else.
	const question = questions.get(operator);
	questions.delete(operator);
	if (name === "confirm")
		return question && os.clock() - question.askedAt <= CONFIRM_SECONDS
			? question.onConfirm()
			: "There is nothing to confirm.";
	const command = commands[name];
	return !command ? help() : user === undefined ? command.usage : command.run(ownerId(userIdOf(user)), words, operator);
}

function ask(operator: Player, { question, onConfirm }: Exclude<Reply, string>): string {
	questions.set(operator, { onConfirm, askedAt: os.clock() });
	return `${question} Type "${ALIAS} confirm" within a minute.`;
}

/** Runs one line from the chat or the text box. A stranger gets no answer at all. */
function runCommand(operator: Player, line: string): void {
	if (!isOperator(operator)) return;
	const words = line
		.gsub("%s+", " ")[0]
		.split(" ")
		.filter((word) => word !== "");
	if (words[0]?.lower() === ALIAS) words.shift();
	const typed = words.join(" ");
	const [ran, reply] = pcall(answer, operator, words);
	const message = ran && !typeIs(reply, "string") ? ask(operator, reply) : tostring(reply);
	print(`Operator ${operator.UserId}: ${typed} -> ${message}`);
	remotes.operatorReply.send(operator, message);
}

/** Commands for the user ids in the config. */
export function startOperator(): void {
	if (config.operator.userIds.isEmpty()) return;
	const chatCommand = new Instance("TextChatCommand");
	chatCommand.Name = "ObbyOperator";
	chatCommand.PrimaryAlias = ALIAS;
	chatCommand.AutocompleteVisible = false;
	chatCommand.Triggered.Connect(({ UserId }, line) => {
		const player = Players.GetPlayerByUserId(UserId);
		if (player) runCommand(player, line);
	});
	chatCommand.Parent = TextChatService;

	remotes.operatorCommand.listen(runCommand);
	for (const id of config.operator.userIds) task.spawn(lookUp, id);
	onPlayer((player, janitor) => {
		showBox(player);
		janitor.Add(() => questions.delete(player));
	});
}
