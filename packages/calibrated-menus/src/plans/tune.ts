const overrides = new Map<string, number>();
export function K(name: string, value: number): number {
  return overrides.get(name) ?? value;
}
export function setK(text: string): void {
  overrides.clear();
  for (const p of text.split(",").filter(Boolean)) overrides.set(p.split("=")[0], Number(p.split("=")[1]));
}
