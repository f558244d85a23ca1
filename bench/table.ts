/** Medians and ratios, printed as Markdown row by row. */

/** A run that failed is NaN. */
export type Samples = Record<string, number[]>;

/** Runs every entrant once a round, in turns, so that a slow minute is slow for all of them. */
export async function inTurns(
  rounds: number,
  entrants: (() => Promise<Samples>)[],
): Promise<Record<string, number>> {
  const all: Samples = {};
  for (let round = 0; round < rounds; round++) {
    for (const entrant of entrants) {
      for (const [name, samples] of Object.entries(await entrant())) (all[name] ??= []).push(...samples);
    }
  }
  return Object.fromEntries(Object.entries(all).map(([name, samples]) => [name, median(samples)]));
}

function median(samples: number[]): number {
  return samples.some(Number.isNaN) ? NaN : samples.toSorted((a, b) => a - b)[samples.length >> 1]!;
}

export function heading(title: string, columns: string[]): void {
  console.log(`\n### ${title}\n`);
  row(columns);
  console.log(`|---|${"--:|".repeat(columns.length - 1)}`);
}

export function row(cells: string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

export function whole(value: number | undefined): string {
  if (value === undefined) return "not run";
  return Number.isNaN(value) ? "failed" : Math.round(value).toLocaleString("en");
}

export function ratio(numerator = NaN, denominator = NaN): string {
  const value = numerator / denominator;
  return Number.isFinite(value) ? `${value.toFixed(value < 3 ? 2 : 1)}×` : "–";
}
