import { Alert, Box, Button, Paper, Stack, TextField, Typography } from '@mui/material';
import { type ReactElement, type SyntheticEvent, useState } from 'react';
import { signIn } from './session.js';

export function SignInPage(): ReactElement {
  const [email, setEmail] = useState('');
  const [password, setPassword] = useState('');
  const [busy, setBusy] = useState(false);
  const [refusal, setRefusal] = useState<string>();

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    setBusy(true);
    signIn(email, password).catch((error: Error) => {
      setRefusal(error.message);
      setBusy(false);
    });
  }

  return (
    <Box component="main" sx={{ minHeight: '100vh', display: 'grid', placeItems: 'center', p: 2 }}>
      <Paper variant="outlined" component="form" onSubmit={submit} sx={{ p: 4, width: '100%', maxWidth: 380 }}>
        <Stack spacing={2}>
          <Typography variant="h5" component="h1">
            Back office
          </Typography>
          {refusal && <Alert severity="error">{refusal}</Alert>}
          <TextField
            label="E-mail or username"
            autoComplete="username"
            autoFocus
            required
            value={email}
            onChange={({ target }) => setEmail(target.value)}
          />
          <TextField
            label="Password"
            type="password"
            autoComplete="current-password"
            required
            value={password}
            onChange={({ target }) => setPassword(target.value)}
          />
          <Button type="submit" variant="contained" size="large" loading={busy}>
            Sign in
          </Button>
        </Stack>
      </Paper>
    </Box>
  );
}
