import { ReplicatedStorage, ServerStorage } from "@rbxts/services";
import Vide, { cleanup, derive, effect, For, Index, source } from "@rbxts/vide";
import { isSameName } from "shared/for-tools";
import { holdersOf, readSettings } from "tools/settings/blanks";
import { sectionNames, titleOf } from "tools/settings/reference";
import { addEntry, faultIn, type Field, fieldsOf, listsOf, textOf, write } from "../settings/fields";
import { said } from "../common/said";
import { Button, Heading, Hint, Input, spaced, Stack, Text } from "./parts";
import { colour } from "./theme";

/** Changes whenever the settings do, here or in the Explorer. */
function useEdition(): () => number {
	const edition = source(0);
	let isPending = false;
	function bumpSoon(): void {
		if (isPending) return;
		isPending = true;
		task.defer(() => {
			isPending = false;
			edition(edition() + 1);
		});
	}
	for (const home of [ReplicatedStorage, ServerStorage])
		for (const signal of [home.DescendantAdded, home.DescendantRemoving]) cleanup(signal.Connect(bumpSoon));
	effect(() => {
		for (const settings of edition() >= 0 ? holdersOf(game) : [])
			for (const holder of settings.GetDescendants()) cleanup(holder.AttributeChanged.Connect(bumpSoon));
	});
	return edition;
}

function Setting({ field, order }: { field: () => Field; order: number }): Vide.Node {
	const [text, fault] = [source(""), source<string>()];
	effect(() => {
		text(textOf(field()));
		fault(faultIn(field(), textOf(field())));
	});
	let box: TextBox;
	function commit(): void {
		fault(faultIn(field(), box.Text));
		text(box.Text);
		if (fault() === undefined && box.Text !== textOf(field())) said(write(field(), box.Text));
	}
	const choices = (): string[] => [...(field().rule.choices ?? [])];
	return (
		<Stack LayoutOrder={order} gap={3}>
			<Heading Text={() => spaced(field().label)} TextSize={15} />
			<Hint LayoutOrder={1} Text={() => field().explanation ?? ""} />
			<Stack Name="Choices" LayoutOrder={2} isRow gap={4} Visible={() => !choices().isEmpty()}>
				<For each={choices}>
					{(choice, index) => (
						<Button
							Name={`Choose ${choice}`}
							LayoutOrder={index}
							Text={choice}
							isMain={() => isSameName(text(), choice)}
							act={() => write(field(), choice)}
						/>
					)}
				</For>
			</Stack>
			<Input
				Name={() => field().path.join(".")}
				FocusLost={commit}
				LayoutOrder={3}
				PlaceholderText={() => (field().rule.check(true) ? "As it comes. Type on or off" : "As it comes")}
				Text={text}
				action={(made) => (box = made)}
			/>
			<Text
				Name="Fault"
				LayoutOrder={4}
				Text={() => fault() ?? ""}
				TextColor3={colour("ErrorText")}
				Visible={() => fault() !== undefined}
			/>
		</Stack>
	);
}

/** A section's switch, or its preset, decides what the others mean. */
function leadingFirst(fields: Field[]): Field[] {
	const isLeading = ({ label, rule }: Field): boolean => label === "enabled" || rule.choices !== undefined;
	return [...fields.filter(isLeading), ...fields.filter((field) => !isLeading(field))];
}

export function SettingsPage(): Vide.Node {
	const sections = sectionNames();
	const [section, edition] = [source("coins"), useEdition()];
	const fields = derive(() => (edition() >= 0 ? leadingFirst(fieldsOf([section()])) : []));
	const problems = (): string[] =>
		edition() >= 0 ? readSettings(game).problems.map(({ message }) => message.gsub("^ReplicatedStorage%.", "")[0]) : [];
	return [
		<Stack Name="Sections" LayoutOrder={-2} isRow gap={4}>
			{sections.map(
				(name, index) =>
					(
						<Button
							Name={`Section ${name}`}
							LayoutOrder={index}
							Text={titleOf(name)}
							isMain={() => section() === name}
							act={() => {
								section(name);
							}}
						/>
					) as Instance,
			)}
		</Stack>,
		<Index each={problems}>
			{(message) => <Text Name="Problem" LayoutOrder={-1} Text={message} TextColor3={colour("ErrorText")} />}
		</Index>,
		<Index each={fields}>{(field, index) => <Setting field={field} order={index} />}</Index>,
		<For each={() => listsOf(section())}>
			{({ path, noun, rules }) => (
				<Button
					Name="AddEntry"
					LayoutOrder={1000}
					Text={`Add a ${noun.lower()}`}
					act={() => addEntry(path, noun, rules)}
				/>
			)}
		</For>,
	];
}
