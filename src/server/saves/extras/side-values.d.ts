export * from "optional/libraries/server/storage/side-values";
