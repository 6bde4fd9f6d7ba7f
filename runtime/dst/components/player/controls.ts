/** The controls that native code reads, numbered as scripts' `CONTROL_…` constants are. */
export const CONTROLS = {
  PRIMARY: 0,
  SECONDARY: 1,
  ATTACK: 2,
  ACTION: 4,
  MOVE_UP: 5,
  MOVE_DOWN: 6,
  MOVE_LEFT: 7,
  MOVE_RIGHT: 8,
  CANCEL: 30,
  FORCE_INSPECT: 38,
  FORCE_ATTACK: 39,
  FORCE_STACK: 41,
  CONTROLLER_ATTACK: 56,
  CONTROLLER_ACTION: 57,
  CONTROLLER_ALTACTION: 58,
};
