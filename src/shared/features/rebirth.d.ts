export * from "optional/shared/rebirth/multiplier";
