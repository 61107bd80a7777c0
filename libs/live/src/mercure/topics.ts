import { badRequest, isStorable } from '#lib/api';

const MOST_TOPICS = 50;
const LONGEST_TOPIC = 500;
const MOST_VARIABLES = 10;

/** The topics or selectors that a client gave. Every update is compared with them, so they are bounded. */
export function checkedTopics(given: unknown): string[] {
  if (!Array.isArray(given) || given.length === 0 || given.length > MOST_TOPICS) {
    throw badRequest(`Give from 1 to ${MOST_TOPICS} topics.`);
  }
  return given.map((topic: unknown) => {
    if (typeof topic !== 'string' || !topic || topic.length > LONGEST_TOPIC || !isStorable(topic)) {
      throw badRequest(`A topic is a text of at most ${LONGEST_TOPIC} characters.`);
    }
    if (topic.split('{').length > MOST_VARIABLES + 1)
      throw badRequest(`A template has at most ${MOST_VARIABLES} variables.`);
    return topic;
  });
}
