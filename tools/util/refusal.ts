/** Thrown for bad input. The command line and the plugin show its message alone. */
export class Refusal {
	constructor(readonly message: string) {}
}

export function refuse(message: string): never {
	return error(new Refusal(message));
}
