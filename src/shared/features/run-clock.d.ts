export * from "shared/run-clock";
