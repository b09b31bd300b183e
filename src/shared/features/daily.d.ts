export * from "optional/shared/daily/reward";
