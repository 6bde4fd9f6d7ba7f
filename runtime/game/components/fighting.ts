import type { NativeClass } from "../../declarations/declare.js";

export const FIGHTING_COMPONENTS: Record<string, NativeClass> = {};
