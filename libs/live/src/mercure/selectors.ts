/** The characters that a variable of a URI template never expands to, by its operator. */
const NEVER: Readonly<Record<string, string>> = {
  '': '/?#',
  '+': '',
  '#': '',
  '/': '?#',
  '.': '/?#',
  ';': '/?#',
  '?': '#',
  '&': '#',
};

type Step = (topic: string, starts: readonly number[]) => number[];

export type Selector = (topic: string) => boolean;

const literal =
  (text: string): Step =>
  (topic, starts) =>
    starts.filter((start) => topic.startsWith(text, start)).map((start) => start + text.length);

function variable(expression: string): Step {
  const operator = expression[0] in NEVER ? expression[0] : '';
  const prefix = operator === '+' ? '' : operator;
  const never = NEVER[operator];
  return (topic, starts) => {
    const [isStart, ends] = [new Set(starts), [] as number[]];
    let isInside = false;
    for (let at = starts[0]; at <= topic.length; at++) {
      if (isInside || isStart.has(at)) ends.push(at);
      const isOrdinary = !never.includes(topic[at]);
      isInside = (isInside && isOrdinary) || (isStart.has(at) && (prefix ? topic[at] === prefix : isOrdinary));
    }
    return ends;
  };
}

/**
 * Compiles `*`, a topic, or a URI template. Anyone may send one, so it becomes no regular expression: all the ways
 * to match are followed side by side, and the time is at most the product of the two lengths.
 */
export function compileSelector(selector: string): Selector {
  if (selector === '*') return () => true;
  const steps = selector.split(/\{([^{}]+)\}/).map((part, index) => (index % 2 ? variable(part) : literal(part)));
  return (topic) => {
    if (topic === selector) return true;
    let positions = [0];
    for (const step of steps) if ((positions = step(topic, positions)).length === 0) return false;
    return positions.at(-1) === topic.length;
  };
}

export function anyOf(selectors: readonly string[]): Selector {
  const compiled = selectors.map(compileSelector);
  return (topic) => compiled.some((matches) => matches(topic));
}
