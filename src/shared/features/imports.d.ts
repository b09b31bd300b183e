export * from "optional/shared/imports/source";
