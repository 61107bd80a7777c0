import { HydraAdmin, ResourceGuesser } from '@api-platform/admin';
import type { Resource } from '@api-platform/api-doc-parser';
import { Alert, LinearProgress } from '@mui/material';
import { QueryClient } from '@tanstack/react-query';
import { type ReactElement, useEffect, useState } from 'react';
import { type AuthProvider, Error as ErrorPage } from 'react-admin';
import { dataProvider, loadResources } from '../api/data-provider.js';
import { ADMIN } from '../api/paths.js';
import { loadPermissions, may } from '../api/permissions.js';
import { Refusal } from '../api/request.js';
import { Dashboard } from '../dashboard/dashboard.js';
import { currentSession, signOut } from '../sign-in/session.js';
import { nameOf, words } from '../values/names.js';
import { Layout } from './layout.js';
import { screensOf } from './screens.js';
import { theme } from './theme.js';

/** This tree exists only during a session, so there is nothing to check. */
const authProvider: AuthProvider = {
  login: () => Promise.resolve(),
  checkAuth: () => Promise.resolve(),
  checkError: () => Promise.resolve(),
  logout: () => signOut().then(() => false as const),
  getIdentity: () => Promise.resolve({ id: 'me', fullName: currentSession()?.name }),
  canAccess: ({ action, resource }) =>
    Promise.resolve(may(/^(list|show|read|export)$/.test(action) ? 'read' : 'write', resource)),
};

const retry = (failures: number, error: Error): boolean => !(error instanceof Refusal) && failures < 2;

export function BackOffice(): ReactElement {
  const [queryClient] = useState(
    () => new QueryClient({ defaultOptions: { queries: { retry, refetchOnWindowFocus: false } } }),
  );
  const [resources, setResources] = useState<Resource[] | Error>();
  useEffect(() => {
    loadPermissions().then(loadResources).then(setResources, setResources);
  }, []);
  if (!resources) return <LinearProgress />;
  if (resources instanceof Error) return <Alert severity="error">{resources.message}</Alert>;

  return (
    <HydraAdmin
      entrypoint={ADMIN}
      title="Back office"
      dataProvider={dataProvider}
      authProvider={authProvider}
      queryClient={queryClient}
      dashboard={Dashboard}
      layout={Layout}
      error={ErrorPage}
      loginPage={false}
      theme={theme}
      darkTheme={null}
      disableTelemetry
    >
      {resources.map(({ name, operations }) => (
        <ResourceGuesser
          key={name}
          name={name}
          options={{ label: words(name), hasForm: operations?.some(({ type }) => type === 'edit') }}
          recordRepresentation={nameOf}
          {...screensOf(name)}
        />
      ))}
    </HydraAdmin>
  );
}
