export * from "optional/shared/coils/kinds";
