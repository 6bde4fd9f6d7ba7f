import type { NativeClass } from "../../declarations/declare.js";

export const PLACEMENT_COMPONENTS: Record<string, NativeClass> = {};
