export const COILS = ["speed", "gravity"] as const;
export type Coil = (typeof COILS)[number];
