import { type Kind, SECONDS } from "../kind";

export const fading: Kind = {
	tag: "Fading",
	traits: (read) => ({
		fade: { afterSeconds: read("FadeSeconds", SECONDS, 1), backSeconds: read("ReturnSeconds", SECONDS, 2) },
	}),
};
