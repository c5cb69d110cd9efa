/** Bodies for the many methods of the game that only store or give one field. */

/** `function self:SetX(value) self.x = value end` */
export function stores<K extends string>(field: K): <T extends { [_ in K]?: unknown }>(self: T, value: T[K]) => void {
  return (self, value) => {
    self[field] = value;
  };
}

/** A switch that only `false` turns off, so that a call with no argument turns it on. */
export function switches<K extends string>(field: K): (self: { [_ in K]?: boolean }, on?: unknown) => void {
  return (self, on) => {
    self[field] = on !== false;
  };
}

/** `function self:GetX() return self.x end` */
export function gives<K extends string>(field: K): <T extends { [_ in K]?: unknown }>(self: T) => T[K] {
  return (self) => self[field];
}
