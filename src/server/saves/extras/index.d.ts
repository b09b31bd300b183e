export * from "optional/libraries/server/storage";
