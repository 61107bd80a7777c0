import type { EntityMetadata, EntitySubscriberInterface } from 'typeorm';

/** The TypeORM subscribers that listen to an entity. */
export function subscribersOf({ dataSource, target }: EntityMetadata): EntitySubscriberInterface[] {
  return dataSource.subscribers.filter((subscriber) => {
    const subject = subscriber.listenTo?.();
    if (subject === undefined || subject === Object || subject === target) return true;
    return typeof subject === 'function' && typeof target === 'function' && target.prototype instanceof subject;
  });
}
