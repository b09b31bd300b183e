// Written by hand, because `obby new` runs before any package is installed.
import { gzipSync } from "node:zlib";

const BLOCK = 512;
const LONGEST_NAME = 100;

function headerOf(path, size) {
	if (Buffer.byteLength(path) > LONGEST_NAME) throw new Error(`${path} is too long a name for the tools' package.`);
	const header = Buffer.alloc(BLOCK);
	const octal = (number, digits) => number.toString(8).padStart(digits, "0");
	header.write(path, 0);
	header.write(octal(0o644, 7), 100);
	header.write(octal(size, 11), 124);
	// The checksum counts its own place as spaces. "0" is a plain file.
	header.write("        0", 148);
	header.write("ustar\u000000", 257);
	header.write(
		`${octal(
			header.reduce((sum, byte) => sum + byte),
			6,
		)}\0`,
		148,
	);
	return header;
}

/**
 * A package as `npm pack` would make it. The same files always give the same archive.
 * @type {(files: Map<string, Buffer>) => Buffer}
 */
export function tarballOf(files) {
	const blocks = [...files.keys()].sort().flatMap((path) => {
		const bytes = files.get(path);
		return [headerOf(`package/${path}`, bytes.length), bytes, Buffer.alloc(-bytes.length & (BLOCK - 1))];
	});
	return gzipSync(Buffer.concat([...blocks, Buffer.alloc(2 * BLOCK)]));
}
