import { t } from "@rbxts/t";
import { ToClient, ToServer } from "./net/remote";
import { isEdit } from "./saves/patch";
import { wholeNumberFrom } from "./util/rules";

const isStage = wholeNumberFrom(1, 1e6).check;

/** Every remote. What fails its guard or passes its rate limit is dropped without a word. */
export const remotes = {
	notice: new ToClient("Notice", t.string),

	requestSave: new ToServer("RequestSave", t.none, { burst: 2, perSecond: 0.1 }),
	saveEdited: new ToClient("SaveEdited", t.array(isEdit)),

	stageReached: new ToClient("StageReached", t.interface({ isFinish: t.boolean, newTier: t.optional(t.string) })),
	selectStage: new ToServer("SelectStage", isStage, { burst: 4, perSecond: 1 }),
	reset: new ToServer("Reset", t.none, { burst: 3, perSecond: 1 }),
	hazardHit: new ToServer("HazardHit", t.instanceIsA("BasePart"), { burst: 10, perSecond: 5 }),
	setSetting: new ToServer("SetSetting", t.interface({ name: t.literal("HideOthers", "Muted"), isOn: t.boolean }), {
		burst: 10,
		perSecond: 1,
	}),

	courseProblems: new ToClient("CourseProblems", t.array(t.string)),
	testJump: new ToServer("TestJump", isStage, { burst: 10, perSecond: 5 }),
	testReset: new ToServer("TestReset", t.none, { burst: 2, perSecond: 0.5 }),
};
