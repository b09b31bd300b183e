import { breach } from "../core/strict";
import { capitalised } from "../instances/old-names";

/** No one call may ask for more. */
const LARGEST_VALUE_BYTES = 64 * 2 ** 20;

const CAPITALISED =
	"x y z r g b magnitude unit lookVector rightVector upVector lerp inverse toWorldSpace toObjectSpace pointToWorldSpace " +
	"pointToObjectSpace vectorToWorldSpace vectorToObjectSpace toEulerAnglesXYZ toEulerAnglesYXZ toAxisAngle toOrientation";
const NEW_NAMES: Record<string, string | undefined> = {
	p: "Position",
	components: "GetComponents",
	isClose: "FuzzyEq",
};
for (const name of CAPITALISED.split(" ")) NEW_NAMES[name] = capitalised(name);

export function checkSize(bytes: number): void {
	if (bytes > LARGEST_VALUE_BYTES)
		breach(`The engine will not make a value of more than ${LARGEST_VALUE_BYTES / 2 ** 20} MB.`);
}

export function repeated(text: string, times: number): string {
	checkSize(tostring(text).size() * (tonumber(times) ?? 0));
	return string.rep(text, times);
}

export function isOldMember(name: string): boolean {
	return name in NEW_NAMES || name === "rep";
}

const WRAPPER: LuaMetatable<[Record<string, unknown>]> = {
	__index: ([value], name) => {
		const member = name === "rep" ? repeated : (value[NEW_NAMES[name as string]!] ?? value[name as string]);
		if (!typeIs(member, "function")) return member;
		// It is called as a method, of the wrapper.
		return (_: unknown, ...args: unknown[]) => (member as (...all: unknown[]) => LuaTuple<unknown[]>)(value, ...args);
	},
};

/** Lune's data types lack `.magnitude`, `:lerp` and the like. A script's use of such a name goes through here. */
export function withOldMembers(value: unknown): unknown {
	const isLunes = type(value) === "userdata" && (getmetatable(value as object) as unknown) === false;
	return isLunes || typeIs(value, "string") ? setmetatable([value] as never, WRAPPER) : value;
}
