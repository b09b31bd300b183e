/** The look of the HUD and the signs. */
export const theme = {
	font: Enum.Font.FredokaOne,
	cornerPixels: 10,
	panelTransparency: 0.25,
	colors: {
		panel: Color3.fromHex("1b2140"),
		track: Color3.fromHex("414a7a"),
		text: Color3.fromHex("ffffff"),
		quiet: Color3.fromHex("c3c9ee"),
		progress: Color3.fromHex("4ade80"),
		coin: Color3.fromHex("ffd23f"),
		warning: Color3.fromHex("ff9f68"),
	},
};
