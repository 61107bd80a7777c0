import { Logger } from '@nestjs/common';
import { scrub } from './scrub.js';
import { ServerLogger } from './server-logger.js';

const TOKEN = 'x7Kq2mVb9RtLw4ZpYc8NdHs3FgJa6UeT1oXiB5nM';

function written(logFormat: 'json' | 'text', log: (logger: Logger) => void) {
  const write = jest.spyOn(process.stderr, 'write').mockReturnValue(true);
  Logger.overrideLogger(new ServerLogger({ logLevel: 'info', logFormat }));
  log(new Logger('Test'));
  const text = write.mock.calls.map(([chunk]) => chunk).join('');
  write.mockRestore();
  return text;
}

describe('the log', () => {
  it('has one JSON object a line, with the fields at its top', () => {
    const line = written('json', (logger) => logger.log('Two\nlines', { requestId: 'a-1' }));
    expect(JSON.parse(line)).toMatchObject({ level: 'info', context: 'Test', message: 'Two\nlines', requestId: 'a-1' });
  });

  it.each(['json', 'text'] as const)('hides a token in a message, a stack or an error, as %s', (format) => {
    const error = Object.assign(new Error(`bad value "${TOKEN}"`), { parameters: ['a-password'] });
    const text = written(format, (logger) => {
      logger.error(error.message, { requestId: 'a-1' }, error.stack);
      logger.error(error);
    });
    expect(text).toContain('bad value');
    expect(text).not.toMatch(new RegExp(`${TOKEN}|a-password`));
  });

  it.each([
    ['postgres://shop:p%40ss@db/shop', 'postgres://[hidden]@db/shop'],
    ['https://erp.example.com/hook?token=abc failed', 'https://erp.example.com/hook?[hidden] failed'],
    [`/orders/${TOKEN}/items`, '/orders/[hidden]/items'],
    ['key sk_test_4eC39HqLyjWD is wrong', 'key [hidden] is wrong'],
    ['eyJhbGciOiJIUzI1NiJ9.e30.c2ln', '[hidden]'],
  ])('turns %s into %s', (text, scrubbed) => expect(scrub(text)).toBe(scrubbed));

  it('keeps long names and the ids of jobs', () => {
    const text = 'sylius_api_shop_order_order_item_post (0b9d2f0e-6a4c-4f0b-9a57-3c1d7e52b8aa)';
    expect(scrub(text)).toBe(text);
  });
});
