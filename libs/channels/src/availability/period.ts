import { Satisfies } from '#lib/api';

export const IsAfterStartDate = (): PropertyDecorator =>
  Satisfies<Date, { startDate: Date | null }>(
    (end, { startDate }) => !startDate || end > startDate,
    'The end must come after the start.',
  );
