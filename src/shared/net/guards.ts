import { t } from "@rbxts/t";
import { textUpTo, wholeNumberFrom } from "../util/rules";

export const isStage = wholeNumberFrom(1, 1e6).check;
export const isName = t.union(t.literal(""), textUpTo(50).check);

export const CLICKING = { burst: 10, perSecond: 1 };
/** Each of these may cost a data store request. */
export const SPENDING = { burst: 5, perSecond: 0.25 };
