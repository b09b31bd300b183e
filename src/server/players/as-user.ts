/** Roblox takes a plain id wherever it takes a User, but the typings do not say so. `User.fromId` would refuse an older id. */
export function asUser(userId: number): User {
	return userId as unknown as User;
}
