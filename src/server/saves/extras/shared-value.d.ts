export * from "optional/libraries/server/storage/shared-value";
