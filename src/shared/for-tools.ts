// The tools and the plugin read a course with the game's own rules. This is all that they use, so keep these names.
export { config } from "./config";
export { asNumber, findAttribute, readAttribute } from "./course/attributes";
export { checkFooting } from "./course/check-footing";
export { explainIfCodeOnly } from "./course/code-only";
export { readCoin } from "./course/coin";
export { type Course, type Pad, padsAt, readCourse, stageAt } from "./course/course";
export { COURSE_NAME, emptyCourse, findCourse, listCourses, type NamedCourse, readCourses } from "./course/courses";
export { type Floor, floorOf } from "./course/floor";
export { findImpossible, IMPOSSIBLE_PART, isImpossible } from "./course/impossible";
export { portalTarget, readLobbySpawn, readPortal } from "./course/lobby";
export {
	asCourseName,
	COURSE,
	courseHolderOf,
	courseKey,
	courseNameOf,
	isSameCourse,
	LOBBY,
	MAIN,
} from "./course/names";
export { numberInName, ORDER, orderObject, orderOf, typedOrder } from "./course/order";
export { LID_STUDS } from "./course/passing";
export { type Problem, problemWith, type Report, whereIs } from "./course/problem";
export { checkRequirement } from "./course/requirements";
export { Stamp } from "./course/stamps";
export { BODY, type Footing, footingOn, LOWEST_VOID, type Scenery } from "./course/standing";
export { BOARD, hasTag, Tag } from "./course/tags";
export { readTiers, type Tier } from "./course/tiers";
export { checkAnchored, checkTouchable } from "./course/touchable";
export { inspectFeatures } from "./feature";
export { checkContact, isJudgedByClient } from "./obstacles/contact";
export type { Fade, Kind, Traits } from "./obstacles/kind";
export { kinds } from "./obstacles/kinds";
export { ONE_WAY_STUDS } from "./obstacles/kinds/one-way-platform";
export { strongestOf } from "./obstacles/kinds/wind-zone";
export { HANG, ZIP_REST_SECONDS, zipEndAt, zipVelocity } from "./obstacles/kinds/zipline";
export { type Behaviour, behaviourOf, type Obstacle, readObstacle } from "./obstacles/obstacle";
export type { Field, Fields } from "./saves/field";
export { SAVE_STATUS } from "./saves/status";
export { allSettings as settings, applySettings, SETTINGS, studioRules } from "./settings";
export { defaultsOf, Section } from "./settings/declare";
export { applySecrets, isSecret } from "./settings/secrets";
export { asTyped, isBlank, isSameName, itemsOf, meaningOf, readList, readValue } from "./settings/typed";
export { LAUNCH_PER_POWER, livingBody, rootHeight } from "./util/body";
export { extentAlong, mainPart, partsOf, topOf } from "./util/parts";
export { type Each, isGrants, isRule, quote, type Rule, yesOrNo } from "./util/rules";
export { deepCopy, deepEqual, withEntry } from "./util/tables";
