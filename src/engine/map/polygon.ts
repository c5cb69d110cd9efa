import { checkNumber, checkTable } from "../../vm/index.ts";
import { type Member, method } from "../api/declare.ts";
import { t } from "../api/params.ts";

const POLYGON = 4;

export const POINT_IN_POLYGON: Member<unknown> = method({
  doc: "Whether a ground point lies in a polygon, which is a list of `{ x, z }`.",
  args: [t.number("x"), t.number("z"), t.table("polygon")],
  returns: ["boolean"],
  run(_self, x, z, polygon) {
    const corners = Array.from({ length: polygon.length() }, (_, i) => {
      const corner = checkTable(polygon.get(i + 1), POLYGON);
      return { x: checkNumber(corner.get(1), POLYGON), z: checkNumber(corner.get(2), POLYGON) };
    });
    const crossed = corners.filter((a, i) => {
      const b = corners.at(i - 1) ?? a;
      return a.z > z !== b.z > z && x < a.x + ((b.x - a.x) * (z - a.z)) / (b.z - a.z);
    });
    return crossed.length % 2 === 1;
  },
});
