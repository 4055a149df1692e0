/** How many decimal places the shortest spelling of `value` has. */
export function decimalsOf(value: number): number {
  const [mantissa, exponent] = value.toExponential().split("e");
  return Math.max(0, (mantissa.split(".")[1]?.length ?? 0) - Number(exponent));
}
