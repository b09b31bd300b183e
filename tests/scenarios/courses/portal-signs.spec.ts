/// <reference types="@rbxts/testez/globals" />
import { expectBetween } from "tools/testing/expect";
import { addPortal } from "tools/testing/hubs";
import { placeOf } from "tools/testing/places";
import { scenarios } from "tools/testing/scenario";

export = () => {
	for (const degrees of [0, 45, 90, 180]) {
		scenarios(it)(
			`a sign is over a portal that is rolled by ${degrees} degrees, even if its offset turns with the part`,
			(obby) => {
				const visitor = obby.join();
				const sign = visitor.sees<BillboardGui>("PortalSign")!;
				const turned = visitor.sees("ToMain")!.CFrame.VectorToWorldSpace(sign.StudsOffsetWorldSpace);
				for (const offset of [turned, sign.StudsOffsetWorldSpace])
					expectBetween(offset.add(sign.StudsOffset).Unit.Y, 0.99, 1.01);
			},
			placeOf((studio) => {
				const portal = addPortal(studio.row(2), "Main", [20, 10, 0]);
				portal.CFrame = portal.CFrame.mul(CFrame.Angles(0, 0, math.rad(degrees)));
			}),
		);
	}
};
