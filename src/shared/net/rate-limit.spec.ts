/// <reference types="@rbxts/testez/globals" />
import { TokenBucket } from "./rate-limit";

const LIMIT = { burst: 5, perSecond: 2 };

/** How many calls of a flood at one moment get through. */
function flood(bucket: TokenBucket, now: number) {
	return table
		.create(100, now)
		.filter((at) => bucket.take(at))
		.size();
}

export = () => {
	it("lets one burst through, and then calls at the steady rate", () => {
		const bucket = new TokenBucket(LIMIT);
		expect(flood(bucket, 0)).to.equal(5);
		expect(flood(bucket, 0.25)).to.equal(0);
		expect(flood(bucket, 1)).to.equal(2);
	});

	it("saves up no more than one burst, however long it rests", () => {
		const bucket = new TokenBucket(LIMIT);
		flood(bucket, 0);
		expect(flood(bucket, 3600)).to.equal(5);
	});
};
