/** An amount. An integer past 2^53 is a string, as it is in a cell's value. */
export type Amount = number | string;

/** A number with more decimal places than these is a fraction such as 1/3, which no one wrote down. */
const PLACES = 9;
const FINEST = 10 ** PLACES;

/** Adds amounts as the decimals that they are written as, and divides the sum by `divisor`. */
export function exactSum(amounts: readonly Amount[], divisor = 1): Amount {
  // Nearly all amounts are a whole number of `1 / scale`, and those add up exactly as numbers.
  let scale = 100;
  let units = 0;
  /** What has outgrown `units`, in `1 / FINEST`. */
  let carried = 0n;
  /** The sum of the fractions, and what its roundings have lost. */
  let fractions = 0;
  let lost = 0;
  const carry = () => {
    carried += BigInt(units) * BigInt(FINEST / scale);
    units = 0;
  };

  for (const amount of amounts) {
    const number = +amount;
    const scaled = Math.round(number * scale);
    if (scaled / scale === amount && Math.abs(scaled) < 1e15 && Math.abs(units) < 8e15) {
      units += scaled;
      continue;
    }
    const isFraction = Math.abs(number) < 1e6 && Math.round(number * FINEST) / FINEST !== number;
    const written = Math.abs(number) < 1e-6 ? number.toFixed(PLACES) : amount;
    const [, whole, decimals = ""] = (!isFraction && /^(-?\d+)(?:\.(\d{1,9}))?$/.exec(`${written}`)) || [];
    if (whole) {
      carry();
      carried += BigInt(whole + decimals.padEnd(PLACES, "0"));
      scale = 10 ** Math.max(2, decimals.length);
    } else {
      const next = fractions + number;
      lost += Math.abs(fractions) > Math.abs(number) ? fractions - next + number : number - next + fractions;
      fractions = next;
    }
  }

  const rest = (fractions + lost) / divisor;
  if (!carried) return units / (scale * divisor) + rest;
  carry();
  const sum = +`${(carried * 10n ** 20n) / BigInt(divisor)}e-${20 + PLACES}` + rest;
  const one = BigInt(FINEST) * BigInt(divisor);
  return Math.abs(sum) >= 2 ** 53 && !rest && !(carried % one) ? `${carried / one}` : sum;
}
