/** The bytes that the readers look for. */
export enum Ascii {
  CarriageReturn = 13,
  ControlZ = 26,
  Space = 32,
  Ampersand = 38,
  Plus = 43,
  Minus = 45,
  Point = 46,
  Zero = 48,
  Nine = 57,
  GreaterThan = 62,
  A = 65,
}
