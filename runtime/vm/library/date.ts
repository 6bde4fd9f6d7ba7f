// Calendar dates, and C's `strftime` in the "C" locale.

export interface DateFields {
  year: number;
  month: number;
  day: number;
  hour: number;
  min: number;
  sec: number;
  wday: number;
  yday: number;
  isdst: boolean;
}

export interface Moment extends DateFields {
  /** Since 1970. */
  seconds: number;
  /** Minutes east of Greenwich. */
  offset: number;
  isUtc: boolean;
}

const DAY_MS = 86_400_000;
const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const MONTHS = "January February March April May June July August September October November December".split(
  " ",
);

const COMPOSITES: Record<string, string> = {
  c: "%a %b %e %H:%M:%S %Y",
  D: "%m/%d/%y",
  F: "%Y-%m-%d",
  h: "%b",
  n: "\n",
  r: "%I:%M:%S %p",
  R: "%H:%M",
  t: "\t",
  T: "%H:%M:%S",
  x: "%m/%d/%y",
  X: "%H:%M:%S",
  "%": "%",
};

/** Minutes by which the local clock is ahead of its standard time. */
export function daylightSaving(date: Date): number {
  const offsetIn = (month: number) => new Date(date.getFullYear(), month).getTimezoneOffset();
  return Math.max(offsetIn(0), offsetIn(6)) - date.getTimezoneOffset();
}

/** Undefined beyond the range of `Date`. */
export function momentAt(seconds: number, isUtc: boolean): Moment | undefined {
  const date = new Date(seconds * 1000);
  const offset = isUtc ? 0 : -date.getTimezoneOffset();
  const wall = new Date(date.getTime() + offset * 60_000);
  if (Number.isNaN(wall.getTime())) return undefined;
  return {
    year: wall.getUTCFullYear(),
    month: wall.getUTCMonth() + 1,
    day: wall.getUTCDate(),
    hour: wall.getUTCHours(),
    min: wall.getUTCMinutes(),
    sec: wall.getUTCSeconds(),
    wday: wall.getUTCDay() + 1,
    yday: (wall.getTime() - new Date(wall).setUTCMonth(0, 1)) / DAY_MS + 1,
    isdst: !isUtc && daylightSaving(date) > 0,
    seconds,
    offset,
    isUtc,
  };
}

const two = (value: number, filler = "0") => String(Math.floor(value)).padStart(2, filler);
const sinceMonday = ({ wday }: Moment) => (wday + 5) % 7;
const twelveHour = ({ hour }: Moment) => hour % 12 || 12;

/** An ISO week belongs to the year of its Thursday. */
function thursdayOf(moment: Moment): Moment {
  return momentAt(moment.seconds + moment.offset * 60 + (3 - sinceMonday(moment)) * 86_400, true) ?? moment;
}

function zoneName({ seconds, isUtc }: Moment): string | undefined {
  if (isUtc) return "GMT";
  return new Date(seconds * 1000).toLocaleTimeString("en-US", { timeZoneName: "short" }).split(" ").at(-1);
}

const CONVERSIONS: Record<string, (moment: Moment) => string | number | undefined> = {
  a: ({ wday }) => DAYS[wday - 1]?.slice(0, 3),
  A: ({ wday }) => DAYS[wday - 1],
  b: ({ month }) => MONTHS[month - 1]?.slice(0, 3),
  B: ({ month }) => MONTHS[month - 1],
  C: ({ year }) => Math.floor(year / 100),
  d: ({ day }) => two(day),
  e: ({ day }) => two(day, " "),
  g: (moment) => two(thursdayOf(moment).year % 100),
  G: (moment) => thursdayOf(moment).year,
  H: ({ hour }) => two(hour),
  I: (moment) => two(twelveHour(moment)),
  j: ({ yday }) => String(yday).padStart(3, "0"),
  k: ({ hour }) => two(hour, " "),
  l: (moment) => two(twelveHour(moment), " "),
  m: ({ month }) => two(month),
  M: ({ min }) => two(min),
  p: ({ hour }) => (hour < 12 ? "AM" : "PM"),
  P: ({ hour }) => (hour < 12 ? "am" : "pm"),
  s: ({ seconds }) => seconds,
  S: ({ sec }) => two(sec),
  u: (moment) => sinceMonday(moment) + 1,
  U: ({ yday, wday }) => two((yday + 7 - wday) / 7),
  V: (moment) => two((thursdayOf(moment).yday + 6) / 7),
  w: ({ wday }) => wday - 1,
  W: (moment) => two((moment.yday + 6 - sinceMonday(moment)) / 7),
  y: ({ year }) => two(year % 100),
  Y: ({ year }) => year,
  z: ({ offset }) => (offset < 0 ? "-" : "+") + two(Math.abs(offset) / 60) + two(Math.abs(offset) % 60),
  Z: zoneName,
};

/** The text for one directive, such as `%d`. An unknown one stands for itself. */
export function formatDirective(directive: string, moment: Moment): string {
  const letter = directive.charAt(1);
  const composite = COMPOSITES[letter]?.replace(/%./g, (part) => formatDirective(part, moment));
  return composite ?? String(CONVERSIONS[letter]?.(moment) ?? directive);
}
