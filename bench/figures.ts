export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

/** Takes each measurement in turn, round after round, so that a slow spell of the machine touches them all. */
export async function medians<Figures extends Record<string, number>>(
  rounds: number,
  measure: () => Promise<Figures>,
): Promise<Figures> {
  const all: Figures[] = [];
  while (all.length < rounds) all.push(await measure());
  const names = Object.keys(all[0] ?? {});
  return Object.fromEntries(names.map((name) => [name, median(all.map((round) => round[name] ?? NaN))])) as Figures;
}

export const time = (ms: number): string =>
  ms < 1000 ? `${ms.toFixed(ms < 20 ? 1 : 0)} ms` : `${(ms / 1000).toFixed(ms < 1e4 ? 2 : 0)} s`;

export const size = (bytes: number): string =>
  bytes < 1e6 ? `${(bytes / 1000).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(bytes < 1e8 ? 2 : 0)} MB`;

export const times = (ratio: number): string => `${ratio.toFixed(2)}×`;

export const target = (value: number, limit: number, show: (value: number) => string): string =>
  `${show(limit)}: ${value <= limit ? "met" : "**missed**"}`;

export function printTable(head: string[], rows: string[][]): void {
  for (const cells of [head, head.map(() => "---"), ...rows]) console.log(`| ${cells.join(" | ")} |`);
  console.log();
}
