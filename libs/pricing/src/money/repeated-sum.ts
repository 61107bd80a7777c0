/**
 * What adding `term` to `start` `count` times gives in doubles, to the bit, in O(log count). Neither may be negative.
 * Between two neighbouring powers of two, every addition after the first moves the sum by the same step.
 */
export function addRepeatedly(start: number, term: number, count: number): number {
  if (Number.isInteger(start) && Number.isInteger(term) && Number.isSafeInteger(start + term * count)) {
    return start + term * count;
  }
  let sum = start;
  let left = count;
  while (left >= 3) {
    const first = sum + term;
    const second = first + term;
    sum = second + term;
    left -= 3;
    const step = sum - second;
    if (step === 0) return sum;
    const jumps = Math.min(left, Math.floor((powerOfTwoAbove(first) - sum) / step) - 1);
    if (jumps > 0) {
      sum += jumps * step;
      left -= jumps;
    }
  }
  for (; left > 0; left--) sum += term;
  return sum;
}

function powerOfTwoAbove(x: number): number {
  // log2 can be off by one next to a power of two.
  const power = 2 ** Math.floor(Math.log2(x));
  if (power > x) return power;
  return power * 2 > x ? power * 2 : power * 4;
}
