import { breach } from "../core/strict";
import { define } from "../instances/define";
import type { Node } from "../instances/node";

interface Book {
	readonly items: ReadonlyArray<defined>;
	readonly pageSize: number;
	/** Makes the request for a further page. */
	readonly fetch: () => void;
	start: number;
}

const bookIn = (node: Node): Book => node.state as Book;

export function pagesOf<T extends Pages>(owner: Node, className: string, book: Omit<Book, "start">): T {
	const node = owner.realm.add(className, "Instance");
	node.state = { ...book, start: 0 };
	return node.instance();
}

function isFinished(node: Node): boolean {
	return bookIn(node).start + bookIn(node).pageSize >= bookIn(node).items.size();
}

define("Pages", {
	get: { IsFinished: isFinished },
	methods: {
		GetCurrentPage: (node) => {
			const { items, start, pageSize } = bookIn(node);
			return items.filter((_, index) => index >= start && index < start + pageSize);
		},
		AdvanceToNextPageAsync: (node) => {
			if (isFinished(node)) breach("No pages to advance to");
			bookIn(node).fetch();
			bookIn(node).start += bookIn(node).pageSize;
		},
	},
});
