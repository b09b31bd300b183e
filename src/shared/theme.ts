/** The look of the HUD, the signs and the boards. Sizes are pixels on a small phone; larger screens scale them up. */
export const theme = {
	font: Enum.Font.FredokaOne,
	corner: 10,
	gap: 6,
	/** The least that a thumb can hit. */
	touch: 44,
	barHeight: 52,
	/** On the smallest phones, this is what fits between Roblox's thumbstick and its jump button. */
	columnWidth: 300,
	panelTransparency: 0.15,
	colors: {
		panel: Color3.fromHex("1b2140"),
		track: Color3.fromHex("414a7a"),
		button: Color3.fromHex("3b5bdb"),
		text: Color3.fromHex("ffffff"),
		quiet: Color3.fromHex("c3c9ee"),
		progress: Color3.fromHex("4ade80"),
		coin: Color3.fromHex("ffd23f"),
		warning: Color3.fromHex("ff9f68"),
	},
	pads: {
		reached: Color3.fromHex("37b24d"),
		next: Color3.fromHex("fab005"),
		locked: Color3.fromHex("414a7a"),
	},
	confetti: ["ff6b6b", "ffd23f", "4ade80", "4dabf7", "da77f2"].map((hex) => Color3.fromHex(hex)),
};
