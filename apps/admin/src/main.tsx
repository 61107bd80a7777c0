import { CssBaseline, ThemeProvider } from '@mui/material';
import { type ReactElement, useSyncExternalStore } from 'react';
import { createRoot } from 'react-dom/client';
import { BackOffice } from './shell/back-office.js';
import { theme } from './shell/theme.js';
import { currentSession, onSessionChange } from './sign-in/session.js';
import { SignInPage } from './sign-in/sign-in-page.js';

function App(): ReactElement {
  const name = useSyncExternalStore(onSessionChange, () => currentSession()?.name);
  return (
    <ThemeProvider theme={theme}>
      <CssBaseline />
      {name ? <BackOffice key={name} /> : <SignInPage />}
    </ThemeProvider>
  );
}

createRoot(document.getElementById('root')!).render(<App />);
