import type { NativeClass } from "../../declarations/declare.js";

export const SURVIVAL_COMPONENTS: Record<string, NativeClass> = {};
