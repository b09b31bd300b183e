import { Players, TextChatService } from "@rbxts/services";
import { config } from "shared/config";
import { remotes } from "shared/remotes";
import { onPlayer } from "../players/lifecycle";
import { commands, type Reply, userIdOf } from "./commands";

const ALIAS = "/obby";
const CONFIRM_SECONDS = 60;

const questions = new Map<Player, { readonly onConfirm: () => string; readonly askedAt: number }>();

function isOperator(player: Player): boolean {
	return config.operator.userIds.includes(player.UserId);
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
	return !command ? help() : user === undefined ? command.usage : command.run(userIdOf(user), words, operator);
}

function ask(operator: Player, { question, onConfirm }: Exclude<Reply, string>): string {
	questions.set(operator, { onConfirm, askedAt: os.clock() });
	return `${question} Type "${ALIAS} confirm" within a minute.`;
}

/** Runs one line from the chat or the text box. A stranger gets no answer at all. */
function obey(operator: Player, line: string): void {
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
		if (player) obey(player, line);
	});
	chatCommand.Parent = TextChatService;

	remotes.operatorCommand.listen(obey);
	onPlayer((player, janitor) => janitor.Add(() => questions.delete(player)));
}
