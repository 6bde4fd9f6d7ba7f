import type { NativeClass } from "../../declarations/declare.js";

export const ITEMS_COMPONENTS: Record<string, NativeClass> = {};
