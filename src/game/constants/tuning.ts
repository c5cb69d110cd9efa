/** `TUNING`. A pack types the values that it reads by declaration merging. */
export interface Tuning {
  CONTROLLER_DEADZONE_RADIUS: number;
  CONTROLLER_INTERACT_ANGLE: number;
  CONTROLLER_BOATINTERACT_ANGLE: number;
}
