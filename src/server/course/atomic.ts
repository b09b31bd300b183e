/** Makes a Model stream in whole, so that a client never moves or hides half of it. */
export function makeAtomic(instance: Instance): void {
	if (!instance.IsA("Model")) return;
	const mode = instance.ModelStreamingMode;
	if (mode === Enum.ModelStreamingMode.Default || mode === Enum.ModelStreamingMode.Nonatomic) {
		instance.ModelStreamingMode = Enum.ModelStreamingMode.Atomic;
	}
}
