function looksLikeUtf16(bytes: Buffer): string | undefined {
	const marked = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)];
	// Without a mark, every other byte of plain letters is zero.
	return (
		marked ??
		(bytes[1] === 0 && bytes[3] === 0 ? "utf-16le" : bytes[0] === 0 && bytes[2] === 0 ? "utf-16be" : undefined)
	);
}

/** The bytes as UTF-8, if Notepad or PowerShell saved them as UTF-16. */
export function asUtf8(bytes: Buffer): Buffer {
	const encoding = looksLikeUtf16(bytes);
	return encoding ? Buffer.from(new TextDecoder(encoding).decode(bytes)) : bytes;
}

export function decodeText(bytes: Buffer): string {
	return new TextDecoder().decode(asUtf8(bytes));
}
