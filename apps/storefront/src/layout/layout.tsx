import { type ReactNode, useEffect, useRef } from 'react';
import { Form, Link, NavLink, Outlet, ScrollRestoration, useLocation, useSearchParams } from 'react-router';
import { memory } from '../api/memory.js';
import { useCart } from '../cart/cart.js';
import { taxonPath } from '../catalogue/paths.js';
import { useShop } from './shop.js';

export function Layout(): ReactNode {
  const { name, menu } = useShop();
  const units = useCart()?.items.reduce((sum, { quantity }) => sum + quantity, 0) ?? 0;
  const term = useSearchParams()[0].get('q') ?? '';
  const main = useFocusOnNewPage();

  return (
    <>
      <a className="skip" href="#main">
        Skip to the content
      </a>
      <header className="masthead">
        <Link className="brand" to="/">
          {name}
        </Link>
        <Form role="search" action="/">
          <input
            key={term}
            type="search"
            name="q"
            aria-label="Search"
            placeholder="Search"
            maxLength={200}
            defaultValue={term}
          />
        </Form>
        <nav className="visitor" aria-label="Account and cart">
          {memory.token.get() ? <NavLink to="/account">Account</NavLink> : <NavLink to="/sign-in">Sign in</NavLink>}
          <NavLink to="/cart">
            Cart <span className="badge">{units}</span>
          </NavLink>
        </nav>
        <nav className="menu" aria-label="Categories">
          <NavLink to="/">All</NavLink>
          {menu.map(({ code, name }) => (
            <NavLink key={code} to={taxonPath(code)}>
              {name}
            </NavLink>
          ))}
        </nav>
      </header>
      <main id="main" ref={main} tabIndex={-1}>
        <Outlet />
      </main>
      <footer>
        An example shop on Cartwright · <a href="/api/v2/shop/docs">API</a> · <a href="/admin">Back office</a>
      </footer>
      <ScrollRestoration />
    </>
  );
}

/** No page is loaded on a link, so keyboards and screen readers would stay where they were. */
function useFocusOnNewPage() {
  const target = useRef<HTMLElement>(null);
  const { pathname } = useLocation();
  const shown = useRef(pathname);
  useEffect(() => {
    if (shown.current !== pathname) target.current?.focus({ preventScroll: true });
    shown.current = pathname;
  }, [pathname]);
  return target;
}
