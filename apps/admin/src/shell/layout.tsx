import { Collapse, ListItemButton, ListSubheader } from '@mui/material';
import { Fragment, type ReactElement, type ReactNode } from 'react';
import { Layout as Frame, Menu, useResourceDefinitions, useStore } from 'react-admin';
import { may } from '../api/permissions.js';
import { words } from '../values/names.js';

const DAILY = {
  Sales: ['orders', 'payments', 'shipments', 'customers'],
  Catalogue: ['products', 'taxons', 'product-reviews', 'imports'],
  Marketing: ['promotions', 'catalog-promotions'],
};

function Navigation(): ReactElement {
  // The menu is mounted anew when the window crosses a phone's width.
  const [more, setMore] = useStore('menu.more', false);
  const names = Object.keys(useResourceDefinitions());
  const items = (wanted: string[]): ReactElement[] =>
    wanted
      .filter((name) => names.includes(name) && may('read', name))
      .map((name) => <Menu.Item key={name} to={`/${name}`} primaryText={words(name)} />);
  const daily = Object.values(DAILY).flat();

  return (
    <Menu
      dense
      sx={{ overflow: 'hidden', '& .RaMenuItemLink-active': { fontWeight: 700, bgcolor: 'action.selected' } }}
    >
      <Menu.DashboardItem leftIcon={undefined} />
      {Object.entries(DAILY).map(
        ([heading, wanted]) =>
          items(wanted).length > 0 && (
            <Fragment key={heading}>
              <ListSubheader
                disableSticky
                sx={{
                  mt: 1,
                  lineHeight: 2.5,
                  fontSize: 11,
                  letterSpacing: 1,
                  textTransform: 'uppercase',
                  bgcolor: 'transparent',
                }}
              >
                {heading}
              </ListSubheader>
              {items(wanted)}
            </Fragment>
          ),
      )}
      <ListItemButton
        aria-expanded={more}
        onClick={() => setMore(!more)}
        sx={{ mt: 1, flexGrow: 0, fontSize: 14, fontWeight: 600 }}
      >
        Settings and more {more ? '−' : '+'}
      </ListItemButton>
      <Collapse in={more} unmountOnExit>
        {items(names.filter((name) => !daily.includes(name)))}
      </Collapse>
    </Menu>
  );
}

/** The page is as wide as the window, and a wide table scrolls inside its card. */
const FIT = {
  minWidth: 0,
  '& .RaLayout-content': { minWidth: 0, px: { xs: 1, sm: 2 }, pb: 3 },
  '& .RaList-main': { minWidth: 0 },
  '& .RaList-content': { overflowX: 'auto' },
};

export function Layout({ children }: { children: ReactNode }): ReactElement {
  return (
    <Frame menu={Navigation} sx={FIT}>
      {children}
    </Frame>
  );
}
