// Lune reads some damaged files without a word, and aborts on others. These checks come before it.

const FILE_HEADER_BYTES = 32;
const CHUNK_HEADER_BYTES = 16;
/** Any such name will do, since Roblox may add kinds of chunk. */
const CHUNK_NAME = /^[A-Za-z][\w\0 ]{3}$/;
const ZSTD_MARK = 0xfd2fb528;
/** What a failed disk or download leaves. XML never holds it, and LZ4 would have packed it into a few bytes. */
const HOLE = Buffer.alloc(2048);

export function hasHole(bytes: Buffer): boolean {
	return bytes.includes(HOLE);
}

/** Whether a binary place is an unbroken row of chunks, up to the one that ends it. */
export function hasWholeChunks(bytes: Buffer): boolean {
	let at = FILE_HEADER_BYTES;
	while (at + CHUNK_HEADER_BYTES <= bytes.length) {
		const name = bytes.toString("latin1", at, at + 4);
		if (name === "END\0") return true;
		if (!CHUNK_NAME.test(name)) return false;

		const packedSize = bytes.readUInt32LE(at + 4);
		const start = at + CHUNK_HEADER_BYTES;
		at = start + (packedSize || bytes.readUInt32LE(at + 8));
		const contents = bytes.subarray(start, at);
		const isLz4 = packedSize > 0 && contents.length >= 4 && contents.readUInt32LE(0) !== ZSTD_MARK;
		if (isLz4 && hasHole(contents)) return false;
	}
	return false;
}

/** How many levels of instances an XML place has. Missing if its Items do not pair up. */
export function depthOfXml(xml: Buffer): number | undefined {
	const tokens = /<!\[CDATA\[.*?(?:\]\]>|$)|<!--.*?(?:-->|$)|<(\/?)Item(?:\s[^<>]*)?>/gs;
	let depth = 0;
	let deepest = 0;
	for (const [token, slash] of xml.toString("latin1").matchAll(tokens)) {
		const isTag = slash !== undefined;
		if (!isTag || token.endsWith("/>")) continue;
		depth += slash === "/" ? -1 : 1;
		deepest = Math.max(deepest, depth);
	}
	return depth === 0 ? deepest : undefined;
}
