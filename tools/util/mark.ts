/** The attribute by which a build tells its own folders from a maker's of the same name. */
export const MARK = "BuiltFromFiles";

/** Whether it is, or lies in, a folder that a build has made. */
export function isBuilt(instance: Instance | undefined): boolean {
	return instance !== undefined && (instance.GetAttribute(MARK) === true || isBuilt(instance.Parent));
}
