const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const PAD = "=".byte()[0];

const letters = buffer.fromstring(ALPHABET);
const values = buffer.create(256);
for (const value of $range(0, 63)) buffer.writeu8(values, buffer.readu8(letters, value), value);

export function toBase64(bytes: buffer): string {
	const size = buffer.len(bytes);
	const text = buffer.create(math.ceil(size / 3) * 4);
	for (const start of $range(0, size - 1, 3)) {
		let bits = 0;
		for (const index of $range(start, start + 2)) bits = bits * 256 + (index < size ? buffer.readu8(bytes, index) : 0);
		for (const digit of $range(0, 3)) {
			const letter = start + digit <= size ? buffer.readu8(letters, bit32.extract(bits, 18 - digit * 6, 6)) : PAD;
			buffer.writeu8(text, (start / 3) * 4 + digit, letter);
		}
	}
	return buffer.tostring(text);
}

export function fromBase64(encoded: string): buffer {
	const text = buffer.fromstring(encoded);
	const size = (encoded.size() / 4) * 3 - encoded.sub(-2).gsub("=", "")[1];
	const bytes = buffer.create(size);
	for (const start of $range(0, size - 1, 3)) {
		let bits = 0;
		for (const digit of $range(0, 3))
			bits = bits * 64 + buffer.readu8(values, buffer.readu8(text, (start / 3) * 4 + digit));
		for (const index of $range(start, math.min(start + 2, size - 1))) {
			buffer.writeu8(bytes, index, bit32.extract(bits, 16 - (index - start) * 8, 8));
		}
	}
	return bytes;
}
