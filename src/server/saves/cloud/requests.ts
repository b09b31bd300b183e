import { DataStoreService, RunService } from "@rbxts/services";
import { Budget, type Urgency } from "./budget";
import { classify, type ErrorKind } from "./errors";

const FAILURES_UNTIL_FAILING = 3;
const SUCCESSES_UNTIL_RECOVERED = 3;

const MEMORY_NOTICE =
	"Progress is kept in memory until you press Stop, because Studio cannot reach data stores. To save for real, " +
	"publish the game and turn on File > Experience Settings > Security > Enable Studio Access to API Services.";

export interface Failure {
	readonly kind: ErrorKind;
	readonly message: string;
}

export interface Update {
	readonly key: string;
	readonly userId: number;
	readonly urgency: () => Urgency;
	/** Called once it is this request's turn. Gives the transform, which returns `undefined` to write nothing. */
	readonly prepare: () => (stored: unknown) => unknown;
}

/** The only code that calls the data store. */
export class Requests {
	private readonly inStudio = RunService.IsStudio();
	private readonly budget = new Budget();
	private memory?: Map<string, unknown>;
	private failing = false;
	/** Answers in a row that speak against `failing`. */
	private streak = 0;

	constructor(private readonly storeName: string) {}

	isInMemory(): boolean {
		return this.memory !== undefined;
	}

	isFailing(): boolean {
		return this.failing;
	}

	/** One UpdateAsync. It never throws. */
	update(update: Update): Failure | undefined {
		if (!this.memory) {
			const failure = this.budget.spend(update.urgency, () => this.send(update));
			if (failure?.kind !== "noAccess") {
				this.noteHealth(failure);
				return failure;
			}
		}
		if (!this.memory) warn(MEMORY_NOTICE);
		this.memory ??= new Map();
		const stored = this.memory.get(update.key);
		this.memory.set(update.key, update.prepare()(stored) ?? stored);
	}

	private send({ key, userId, prepare }: Update): Failure | undefined {
		const transform = prepare();
		// Studio's test players have negative ids, which are no users.
		const userIds = userId > 0 ? [userId] : [];
		const [answered, thrown] = pcall(() => {
			const store = DataStoreService.GetDataStore(this.inStudio ? `${this.storeName}-Studio` : this.storeName);
			store.UpdateAsync<unknown, unknown>(key, (stored, info) =>
				$tuple(transform(stored), userIds, info?.GetMetadata()),
			);
		});
		return answered ? undefined : { kind: classify(tostring(thrown), this.inStudio), message: tostring(thrown) };
	}

	private noteHealth(failure: Failure | undefined): void {
		this.streak = (failure !== undefined) === this.failing ? 0 : this.streak + 1;
		if (this.streak < (this.failing ? SUCCESSES_UNTIL_RECOVERED : FAILURES_UNTIL_FAILING)) return;
		this.failing = !this.failing;
		this.streak = 0;
		if (failure) warn(`The data store is failing. Players keep playing, and saves are retried. ${failure.message}`);
		else print("The data store is working again.");
	}
}
