import { boolean } from "./boolean.js";
import { calendarName } from "./calendar-name.js";
import { date } from "./date.js";
import { duration } from "./duration.js";
import { ip } from "./ip.js";
import { number } from "./number.js";
import { size } from "./size.js";
import { time } from "./time.js";
import type { ColumnType } from "./types.js";
import { version } from "./version.js";

/** Every type by name, in the order they are tried: of two that fit equally well, the earlier wins. */
export const types: [name: string, type: ColumnType][] = Object.entries({
  ip,
  time,
  duration,
  size,
  number,
  date,
  version,
  boolean,
  month: calendarName("month"),
  weekday: calendarName("weekday"),
  text: () => ({ parse: () => undefined }),
});
