// What `studio --test` and the Luau that it hands to Studio agree on. Both Node and Luau read this file.

/** The folder in which the tested copy of a place carries the plugin's code, so that no plugin need be installed. */
export const CARRIED_CODE = "ObbyTestCode";

/** Studio mixes its own log with what a script prints. So each line that is meant for the command begins with this. */
export const LINE_MARK = "[obby-test]";
/** What follows the mark. */
export const SAYS = { began: "began", line: "line ", passed: "passed", failed: "failed" };
