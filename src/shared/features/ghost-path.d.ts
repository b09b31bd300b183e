export * from "optional/shared/ghost/path";
