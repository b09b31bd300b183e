import { anyChange } from "tools/testing/inventory";
import { savesOf } from "tools/testing/scenario";
import type { Guest } from "tools/engine/guest";
import { expectKept } from "./actions";
import type { Stage } from "./stage";
import { type Data, petsIn } from "./stored";
import { type Action, whilePlaying } from "./travel";

type Draft = Record<string, string[]> & { Bag: { Collars?: Record<string, boolean> } };

function changePets({ dice, log }: Stage, { server, player }: Guest, change: (pets: string[]) => unknown): boolean {
	const { saves } = savesOf(server);
	const shown = saves.read(player) as unknown as Data;
	const [name, pets] = [shown.Pets ? "Pets" : "Animals", [...petsIn(shown)]];
	if (dice.chance(0.5)) {
		log.event("edit", name);
		return saves.edit(player, (draft) => change((draft as unknown as Draft)[name])).ok;
	}
	change(pets);
	return saves.change(player, anyChange("set", name, pets)).ok;
}

function findPet(stage: Stage, guest: Guest): void {
	const id = `p${stage.log.trace.size()}`;
	changePets(stage, guest, (pets) => pets.insert(stage.dice.integer(0, pets.size()), id));
	const { sold } = stage.model;
	expectKept(
		stage,
		guest,
		"pet",
		`pet ${id}`,
		(data) => petsIn(data).includes(id),
		() => sold.has(id),
	);
}

function sellPet(stage: Stage, guest: Guest): void {
	const id: string | undefined = stage.dice.pick(petsIn(savesOf(guest.server).saves.read(guest.player) as never));
	if (id === undefined || !changePets(stage, guest, (pets) => pets.remove(pets.indexOf(id)))) return;
	stage.model.sold.add(id);
	expectKept(stage, guest, "sale", `sale of ${id}`, (data) => !petsIn(data).includes(id));
}

function findCollar(stage: Stage, guest: Guest): void {
	const id = `c${stage.log.trace.size()}`;
	savesOf(guest.server).saves.edit(
		guest.player,
		(draft) => (((draft as unknown as Draft).Bag.Collars ??= {})[id] = true),
	);
	expectKept(stage, guest, "collar", `collar ${id}`, ({ Bag }) => Bag?.Collars?.has(id) === true);
}

export const PET_ACTIONS: ReadonlyArray<Action<Stage>> = [
	[12, whilePlaying(findPet)],
	[4, whilePlaying(sellPet)],
	[6, whilePlaying(findCollar)],
	[2, whilePlaying((stage, guest) => changePets(stage, guest, (pets) => stage.dice.shuffle(pets)))],
];
