import { Box, Tab, Tabs } from '@mui/material';
import { type ReactElement, useState } from 'react';
import { TextInput, useRecordContext, useResourceContext } from 'react-admin';
import { useChannels } from '../api/channels.js';
import { ADMIN } from '../api/paths.js';
import { may } from '../api/permissions.js';
import { useMembers } from '../api/use-read.js';
import { Fields } from '../shell/panel.js';
import { words } from './names.js';

/** The documentation has no classes for translations. Further fields are learnt from those that a row has. */
const TRANSLATED: Partial<Record<string, string[]>> = {
  products: ['name', 'slug', 'shortDescription', 'description', 'metaKeywords', 'metaDescription'],
  taxons: ['name', 'slug', 'description'],
  promotions: ['label'],
  'catalog-promotions': ['label', 'description'],
  'shipping-methods': ['name', 'description'],
  'payment-methods': ['name', 'description', 'instructions'],
};
const LONG = /^(description|shortDescription|instructions)$/;

export function TranslationsInput(): ReactElement {
  const stored = useRecordContext<{ id: string; translations?: Record<string, object> }>()?.translations ?? {};
  const { data = [] } = useMembers<{ code: string }>(may('read', 'locales') ? `${ADMIN}/locales` : undefined);
  const defaults = useChannels().map(({ locale }) => locale);
  const locales = [...new Set([...Object.keys(stored), ...defaults, ...data.map(({ code }) => code)])];
  const [chosen, choose] = useState<string>();
  const locale = chosen ?? locales.at(0);
  const learnt = Object.values(stored)
    .flatMap(Object.keys)
    .filter((name) => !/^(@|id$|locale$)/.test(name));
  const names = [...new Set([...(TRANSLATED[useResourceContext()!] ?? ['name']), ...learnt])];

  return (
    <Box sx={{ gridColumn: '1 / -1' }}>
      {locales.length > 1 && (
        <Tabs
          value={locale}
          onChange={(_event, code: string) => choose(code)}
          variant="scrollable"
          aria-label="Locale"
          sx={{ mb: 1 }}
        >
          {locales.map((code) => (
            <Tab key={code} value={code} label={code} />
          ))}
        </Tabs>
      )}
      <Fields key={locale}>
        {locale &&
          names.map((name) => (
            <TextInput
              key={name}
              source={`translations.${locale}.${name}`}
              label={words(name)}
              {...(LONG.test(name) && { multiline: true, maxRows: 12, sx: { gridColumn: '1 / -1' } })}
            />
          ))}
      </Fields>
    </Box>
  );
}
