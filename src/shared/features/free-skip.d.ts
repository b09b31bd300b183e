export * from "optional/shared/free-skip/waiting";
