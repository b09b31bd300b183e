import { fromBase64 } from "./base64";
import { IS_LIVE } from "./breath";

// Lune reads none of an instance's attributes if one has a type that it does not know, such as Instance. It keeps
// their bytes, though, and gives them up in XML.

const READERS = new Map<number, (bytes: buffer, at: number) => [value: AttributeValue, size: number]>([
	[0x02, (bytes, at) => [buffer.readstring(bytes, at + 4, buffer.readu32(bytes, at)), 4 + buffer.readu32(bytes, at)]],
	[0x03, (bytes, at) => [buffer.readu8(bytes, at) !== 0, 1]],
	[0x04, (bytes, at) => [buffer.readi32(bytes, at), 4]],
	[0x05, (bytes, at) => [buffer.readf32(bytes, at), 4]],
	[0x06, (bytes, at) => [buffer.readf64(bytes, at), 8]],
	[0x11, (bytes, at) => [new Vector3(...([0, 4, 8].map((offset) => buffer.readf32(bytes, at + offset)) as [])), 12]],
]);
const LONGEST_NAME = 100;

/** An entry of a type that the game's rules use, if one begins here. */
function entryAt(bytes: buffer, at: number): [name: string, value: AttributeValue, size: number] | undefined {
	const length = buffer.readu32(bytes, at);
	const name = length > 0 && length <= LONGEST_NAME ? buffer.readstring(bytes, at + 4, length) : "";
	const read =
		name.match("^[%w_./-]+$")[0] === undefined ? undefined : READERS.get(buffer.readu8(bytes, at + 4 + length));
	const [value, size] = read?.(bytes, at + length + 5) ?? [];
	return value === undefined ? undefined : [name, value, length + 5 + size!];
}

/** The plain attributes of an instance of which Lune shows none. Missing if it hides nothing. */
export function hiddenAttributes(instance: Instance): Map<string, AttributeValue> | undefined {
	if (IS_LIVE || !instance.GetAttributes().isEmpty()) return undefined;
	const [own] = lune.roblox.serializeModel([instance], true).match("<Properties>.-</Properties>");
	const [encoded] = `${own}`.gsub("<!%[CDATA%[", "")[0].match('name="AttributesSerialize">([%w+/=%s]*)');
	const bytes = fromBase64(`${encoded ?? ""}`.gsub("%s", "")[0]);
	if (buffer.len(bytes) <= 4) return undefined;

	const found = new Map<string, AttributeValue>();
	// The size of an unknown value is unknown too, so it feels its way to the next entry.
	for (let at = 4; at < buffer.len(bytes);) {
		const [isRead, entry] = pcall(entryAt, bytes, at);
		if (isRead && entry) found.set(entry[0], entry[1]);
		at += isRead && entry ? entry[2] : 1;
	}
	return found;
}
