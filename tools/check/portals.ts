import { checkAnchored, checkTouchable, partsOf, problemWith, readPortal, Tag } from "shared/for-tools";
import type { Survey } from "tools/bot/survey";

export function checkPortals(survey: Survey): void {
	const { courses, lobby, report } = survey;
	for (const portal of survey.tagged(Tag.portal)) {
		const rest = "is tagged CoursePortal but has no part to touch. Tag a Part, or a Model that holds one.";
		if (partsOf(portal).isEmpty()) report(problemWith(portal, "empty-portal", rest));
		if (!courses.isEmpty()) readPortal(portal, courses, !lobby.isEmpty(), report);
		checkTouchable(portal, report);
		checkAnchored(portal, report);
	}
}
