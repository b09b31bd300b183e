export * from "optional/libraries/shared/instance-tree";
