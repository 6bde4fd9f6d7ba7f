// The browser's keys, as the numbers of the runtime's `KEY_…` and the names of its `CONTROL_…` constants.

/** By the key's place, so that walking is in the same spot on every layout. */
export const CONTROLS: Record<string, string | undefined> = {
  KeyW: "MOVE_UP",
  KeyA: "MOVE_LEFT",
  KeyS: "MOVE_DOWN",
  KeyD: "MOVE_RIGHT",
  ArrowUp: "MOVE_UP",
  ArrowLeft: "MOVE_LEFT",
  ArrowDown: "MOVE_DOWN",
  ArrowRight: "MOVE_RIGHT",
  KeyF: "ATTACK",
  Space: "ACTION",
  Escape: "CANCEL",
  ControlLeft: "FORCE_ATTACK",
  AltLeft: "FORCE_INSPECT",
};

const NAMED_KEYS: Record<string, number | undefined> = {
  Backspace: 8,
  Enter: 13,
  Escape: 27,
  Delete: 127,
  ArrowUp: 273,
  ArrowDown: 274,
  ArrowRight: 275,
  ArrowLeft: 276,
  Insert: 277,
  Home: 278,
  End: 279,
  PageUp: 280,
  PageDown: 281,
  ShiftRight: 303,
  ShiftLeft: 304,
  ControlRight: 305,
  ControlLeft: 306,
  AltRight: 307,
  AltLeft: 308,
};
const KEY_F1 = 282;

export function keyNumber({ key, code }: KeyboardEvent): number | undefined {
  if (/^F\d+$/.test(key)) return KEY_F1 + Number(key.slice(1)) - 1;
  if (code.startsWith("Digit")) return code.charCodeAt("Digit".length);
  return /^[ -~]$/.test(key) ? key.toLowerCase().charCodeAt(0) : NAMED_KEYS[code];
}
