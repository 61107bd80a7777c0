import { createTheme } from '@mui/material';

const LINE = '#dfe3e0';

export const theme = createTheme(
  {
    palette: {
      primary: { main: '#1f5f4f' },
      secondary: { main: '#17352e' },
      warning: { main: '#a85a00' },
      info: { main: '#1c64a0' },
      background: { default: '#f5f6f4' },
      divider: LINE,
    },
    shape: { borderRadius: 8 },
    typography: {
      fontFamily: 'system-ui, "Segoe UI", Helvetica, Arial, sans-serif',
      h5: { fontWeight: 600 },
      h6: { fontSize: '1.05rem', fontWeight: 600 },
      button: { textTransform: 'none', fontWeight: 600 },
    },
    components: {
      MuiAppBar: { defaultProps: { elevation: 0 } },
      MuiButton: { defaultProps: { disableElevation: true } },
      MuiCard: { defaultProps: { variant: 'outlined' } },
      MuiTextField: { defaultProps: { variant: 'outlined', size: 'small', margin: 'dense', fullWidth: true } },
      MuiFormControl: { defaultProps: { variant: 'outlined', size: 'small', margin: 'dense', fullWidth: true } },
      MuiAutocomplete: { defaultProps: { fullWidth: true } },
      MuiTableCell: { styleOverrides: { root: { borderColor: LINE }, head: { fontWeight: 600 } } },
    },
  },
  { sidebar: { width: 220, closedWidth: 0 } },
);
