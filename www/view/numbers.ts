/** Numbers for people to read. */

/** To `digits` significant digits, with a true minus sign and no trailing zeros. */
export function formatNumber(value: number, digits = 4): string {
  if (Number.isNaN(value)) return "no value";
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  const plain = size === 0 || (size >= 1e-3 && size < 10 ** Math.max(6, digits));
  return (plain ? String(rounded) : rounded.toExponential().replace("+", "")).replaceAll("-", "−");
}

/** Enough digits to tell values apart that are a hundredth of the way from `low` to `high`. */
export function digitsFor(low: number, high: number): number {
  const size = Math.max(Math.abs(low), Math.abs(high));
  return Math.min(15, 3 + Math.max(0, Math.floor(Math.log10(size / (high - low)))));
}
