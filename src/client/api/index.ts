import { Players } from "@rbxts/services";
import { t } from "@rbxts/t";
import { LOBBY } from "shared/course/names";
import { Stamp } from "shared/course/stamps";
import { isStage } from "shared/net/guards";
import { BEST_SECONDS, runSecondsOf } from "shared/run-clock";
import { titleOfCourse } from "shared/text";
import { theme } from "shared/theme";
import { demand, sealed } from "shared/util/luau-call";
import { oneOf } from "shared/util/rules";
import { checkpointReached, finished, reset, selectStage } from "../checkpoints/actions";
import { courseList, currentCourseName, listedCourse, statusOf } from "../courses/list";
import { enterCourse, runAgain } from "../courses/page";
import { closeMenu, openPageName, pageNames } from "../hud/menu";
import { notified, notify } from "../hud/notices";
import { canSkipStage, skipCaption, skipStage } from "../hud/skip";
import { useAttribute, useCourseName, useForGood, useSaveStatus, useStageCount } from "../hud/sources";
import { HUD_PARTS, showHud } from "../hud/switches";
import { updated } from "../saves";
import { OPTIONS, setOption } from "../settings";
import { openApi } from "./gate";
import { members, offerCall, offerCallAsCaller, offerEvent, offerValue, valuesChanged } from "./offered";
import { addOwnPage, openPageByName } from "./pages";
import { get, watch } from "./values";

const player = Players.LocalPlayer;

function coursesForLuau(): object[] {
	return courseList().courses.map((course) => ({
		Name: course.name,
		Title: titleOfCourse(course.name),
		Status: statusOf(course),
		Stage: course.stage,
		StageCount: course.stageCount,
		IsTower: course.isTower,
		IsFinished: course.isOver,
		IsOpen: course.hasBeenIn && course.lockedBy === undefined,
		LockedBy: course.lockedBy,
	}));
}

function offerValues(): void {
	offerValue("Stage", useAttribute(player, Stamp.currentStage, t.number, 1));
	offerValue("FurthestStage", useAttribute(player, Stamp.stage, t.number, 1));
	offerValue("StageCount", useStageCount());
	offerValue("Course", useCourseName());
	offerValue("Courses", coursesForLuau);
	offerValue("Tier", useAttribute(player, Stamp.tier, t.string, ""));
	offerValue("TierColor", useAttribute(player, Stamp.tierColor, t.Color3, theme.colors.progress));
	offerValue("BestTime", useAttribute(player, BEST_SECONDS, t.optional(t.number), undefined));
	offerValue("SaveStatus", useSaveStatus());
	offerValue("CanSkip", canSkipStage);
	offerValue("SkipCaption", skipCaption);
	offerValue("Page", openPageName);
	offerValue("Pages", pageNames);
}

function goToCourse(name: unknown): void {
	const { courses, hasLobby } = courseList();
	const names = [...courses.map((course) => course.name), ...(hasLobby ? [LOBBY] : [])];
	demand(typeIs(name, "string"), "the course's name must be text", name);
	// The list is empty until the server has sent it.
	const isKnown = courses.isEmpty() || listedCourse(name) !== undefined || names.includes(name);
	if (!isKnown && name === LOBBY) error("this place has no lobby. Tag a part LobbySpawn.", 0);
	demand(isKnown, `the course must be one of ${names.join(", ")}`, name);
	enterCourse(name);
}

function offerCalls(): void {
	offerCallAsCaller("Get(name)", get);
	offerCallAsCaller("Watch(name, function(value))", watch);
	offerCall("GetRunSeconds()", () => runSecondsOf(player));
	offerCall("Reset()", reset);
	offerCall("Skip()", skipStage);
	offerCall("SelectStage(stage)", (stage: unknown) => {
		demand(isStage(stage), "the stage must be a whole number of 1 or more", stage);
		selectStage(stage);
	});
	offerCall("GoToLobby()", () => goToCourse(LOBBY));
	offerCall("GoToCourse(course)", goToCourse);
	offerCall("RunAgain()", () => runAgain(currentCourseName()));
	offerCall("AddPage(name, frame, icon)", addOwnPage);
	offerCall("OpenPage(name)", openPageByName);
	offerCall("ClosePage()", closeMenu);
	offerCall("Notify(text)", (message: unknown) => {
		demand(typeIs(message, "string") || typeIs(message, "number"), "the message must be text", message);
		notify({ message: tostring(message) });
	});
	offerCall("SetOption(name, isOn)", (name: unknown, isOn: unknown) => {
		const { check, wants } = oneOf(...OPTIONS);
		demand(check(name), `the name must be ${wants}`, name);
		demand(typeIs(isOn, "boolean"), "isOn must be true or false", isOn);
		setOption(name, isOn);
	});
	offerCall("ShowHud(isShown, part)", (isShown: unknown, part: unknown) => {
		const { check, wants } = oneOf(...HUD_PARTS);
		demand(typeIs(isShown, "boolean"), "isShown must be true or false", isShown);
		demand(part === undefined || check(part), `the part must be ${wants}`, part);
		showHud(isShown, part);
	});
}

/** What `Obby.luau` gives a maker's own LocalScripts: the same sources and functions that the HUD uses. */
export function startApi(): void {
	useForGood(offerValues);
	updated.connect(() => valuesChanged.Fire());
	offerCalls();
	offerEvent("CheckpointReached", checkpointReached);
	offerEvent("Finished", finished);
	offerEvent("Notified", notified);
	// After the optional features, which offer more.
	task.defer(() => openApi(sealed(members, "Obby")));
}
