// C's strftime, in the C locale. The time zone is always UTC.

const DAYS = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];
const MONTHS = "January February March April May June July August September October November December".split(" ");
const DAY_MS = 86_400_000;

const two = (number: number, fill = "0"): string => String(number).padStart(2, fill);

export function dayOfYear(date: Date): number {
  const newYear = new Date(date);
  newYear.setUTCMonth(0, 1);
  return Math.round((date.getTime() - newYear.getTime()) / DAY_MS) + 1;
}

const week = (date: Date, firstDay: number): string =>
  two(Math.floor((dayOfYear(date) + 6 - ((date.getUTCDay() + 7 - firstDay) % 7)) / 7));

/** The Thursday of a date's week decides its week and year by ISO 8601. */
const thursday = (date: Date): Date => new Date(date.getTime() + (4 - (date.getUTCDay() || 7)) * DAY_MS);

/** A string is short for other conversions. */
const CONVERSIONS: Readonly<Record<string, string | ((date: Date) => string | number | undefined)>> = {
  a: (date) => DAYS[date.getUTCDay()]?.slice(0, 3),
  A: (date) => DAYS[date.getUTCDay()],
  b: (date) => MONTHS[date.getUTCMonth()]?.slice(0, 3),
  B: (date) => MONTHS[date.getUTCMonth()],
  c: "%a %b %e %X %Y",
  C: (date) => two(Math.floor(date.getUTCFullYear() / 100)),
  d: (date) => two(date.getUTCDate()),
  D: "%m/%d/%y",
  e: (date) => two(date.getUTCDate(), " "),
  F: "%Y-%m-%d",
  G: (date) => thursday(date).getUTCFullYear(),
  h: "%b",
  H: (date) => two(date.getUTCHours()),
  I: (date) => two(date.getUTCHours() % 12 || 12),
  j: (date) => String(dayOfYear(date)).padStart(3, "0"),
  m: (date) => two(date.getUTCMonth() + 1),
  M: (date) => two(date.getUTCMinutes()),
  n: "\n",
  p: (date) => (date.getUTCHours() < 12 ? "AM" : "PM"),
  r: "%I:%M:%S %p",
  R: "%H:%M",
  s: (date) => date.getTime() / 1000,
  S: (date) => two(date.getUTCSeconds()),
  t: "\t",
  T: "%H:%M:%S",
  u: (date) => date.getUTCDay() || 7,
  U: (date) => week(date, 0),
  V: (date) => two(Math.ceil(dayOfYear(thursday(date)) / 7)),
  w: (date) => date.getUTCDay(),
  W: (date) => week(date, 1),
  x: "%D",
  X: "%T",
  y: (date) => two(date.getUTCFullYear() % 100),
  Y: (date) => date.getUTCFullYear(),
  z: "+0000",
  Z: "UTC",
  "%": () => "%",
};

export function formatDate(format: string, date: Date): string {
  return format.replace(/%([^])/g, (whole, letter: string) => {
    const conversion = CONVERSIONS[letter];
    if (conversion === undefined) return whole;
    return typeof conversion === "string" ? formatDate(conversion, date) : String(conversion(date));
  });
}
