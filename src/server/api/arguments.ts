import { Stamp } from "shared/course/stamps";
import { saveFields } from "shared/save-fields";
import { demand } from "shared/util/luau-call";

export function needPlayer(player: unknown): asserts player is Player {
	const isPlayer = typeIs(player, "Instance") && player.IsA("Player");
	const hint = typeIs(player, "Instance") ? " (game.Players:GetPlayerFromCharacter(hit.Parent) finds one)" : "";
	demand(isPlayer, `it needs a Player first${hint}`, player);
}

export function needWhole(amount: unknown, what: string, lowest = -math.huge): asserts amount is number {
	const isRight = typeIs(amount, "number") && amount % 1 === 0 && amount >= lowest && math.abs(amount) <= 2 ** 53;
	demand(isRight, `${what} must be a whole number${lowest > -math.huge ? ` of ${lowest} or more` : ""}`, amount);
}

export function needFunction(handler: unknown): asserts handler is Callback {
	demand(typeIs(handler, "function"), "it needs a function", handler);
}

export function needField(name: unknown): asserts name is string {
	demand(typeIs(name, "string"), "the field's name must be text", name);
	if (name === Stamp.stage) error("for the stage, use Obby.GetStage and Obby.SetStage.", 0);
	if (name in saveFields) return;
	for (const [known] of pairs(saveFields)) {
		if (known.lower() === name.lower()) error(`there is no field ${name}. It is spelt ${known}.`, 0);
	}
	error(`there is no field ${name}. Call Obby.DefineField("${name}", default) first.`, 0);
}
