/** `noAccess` is Studio without a way to the store. */
export type ErrorKind = "transient" | "permanent" | "noAccess";

const NO_ACCESS_CODE = 403;
const NO_ACCESS_TEXTS = [
	"StudioAccessToApisNotAllowed",
	"Studio access to APIs is not allowed",
	"You must publish this place",
];

const PERMANENT_CODES = [101, 102, 103, 104, 105, 106, 107, 401, 402, 509, 511, 512, 513];
const PERMANENT_NAMES = [
	"AttributeFormatError",
	"AttributeSizeTooLarge",
	"CantStoreValue",
	"DataModelNoAccess",
	"DatastoreDeleted",
	"InvalidExclusiveStartKey",
	"InvalidTarget",
	"InvalidTimestamp",
	"InvalidUserIds",
	"KeyNameEmpty",
	"KeyNameLimit",
	"LuaWebSrvsNoAccess",
	"OperationNotAllowed",
	"UserIdLimitExceeded",
	"ValueNotAllowed",
	"ValueTooLarge",
];

/** Many errors have a name and no code, and 502 wraps others. One that is not known is worth another try. */
export function classify(message: string, inStudio: boolean): ErrorKind {
	const mentions = (text: string): boolean => message.find(text, 1, true)[0] !== undefined;
	const code = tonumber(message.match("^(%d%d%d):")[0] ?? message.match(": (%d%d%d):")[0]) ?? 0;

	if (code === NO_ACCESS_CODE || NO_ACCESS_TEXTS.some(mentions)) return inStudio ? "noAccess" : "permanent";
	if (inStudio && mentions("ConnectFail")) return "noAccess";
	return PERMANENT_CODES.includes(code) || PERMANENT_NAMES.some(mentions) ? "permanent" : "transient";
}
