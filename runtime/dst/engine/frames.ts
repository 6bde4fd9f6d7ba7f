export const TICKS_PER_SECOND = 30;
export const FRAMES = 1 / TICKS_PER_SECOND;
