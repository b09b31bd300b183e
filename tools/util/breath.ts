/** Long work calls `take` often. Where it shares a thread with a person, as in the plugin, that may yield. */
export const breath: { take: () => void } = { take: () => {} };

/** Whether instances are Roblox's, or the engine's likeness of them, and not Lune's of a file. */
export const IS_LIVE = typeIs(game, "Instance");
