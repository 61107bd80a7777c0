import { createRoot } from 'react-dom/client';
import { createBrowserRouter, RouterProvider } from 'react-router';
import { AccountPage, loadAccount } from './account/account-page.js';
import { ForgottenPasswordPage, ResetPasswordPage } from './account/password-pages.js';
import { RegisterPage } from './account/register-page.js';
import { SignInPage } from './account/sign-in-page.js';
import { guestsOnly } from './account/sign-in.js';
import { VerifyPage } from './account/verify-page.js';
import { CartPage } from './cart/cart-page.js';
import { loadCart } from './cart/cart.js';
import { CataloguePage, loadCatalogue } from './catalogue/catalogue-page.js';
import { AddressStep, loadAddressStep } from './checkout/address-step.js';
import { CheckoutPage } from './checkout/checkout-page.js';
import { ConfirmStep } from './checkout/confirm-step.js';
import { loadPaymentStep, PaymentStep } from './checkout/payment-step.js';
import { loadShippingStep, ShippingStep } from './checkout/shipping-step.js';
import { cartAt } from './checkout/steps.js';
import { ErrorPage, NotFoundPage } from './layout/error-page.js';
import { Layout } from './layout/layout.js';
import { loadShop } from './layout/shop.js';
import { loadOrder, OrderPage } from './order/order-page.js';
import { loadProduct, ProductPage } from './product/product-page.js';
import './styles/index.css';

const checkoutSteps = [
  { index: true, loader: () => cartAt(), element: null },
  { path: 'address', loader: loadAddressStep, Component: AddressStep },
  { path: 'shipping', loader: loadShippingStep, Component: ShippingStep },
  { path: 'payment', loader: loadPaymentStep, Component: PaymentStep },
  { path: 'confirm', loader: () => cartAt('confirm'), Component: ConfirmStep },
];

const pages = [
  { index: true, loader: loadCatalogue, Component: CataloguePage },
  { path: 'taxons/:taxon', loader: loadCatalogue, Component: CataloguePage },
  { path: 'products/:code', loader: loadProduct, Component: ProductPage },
  { path: 'cart', Component: CartPage },
  { path: 'checkout', Component: CheckoutPage, children: checkoutSteps },
  { path: 'orders/:token', loader: loadOrder, Component: OrderPage },
  { path: 'account', loader: loadAccount, Component: AccountPage },
  { path: 'sign-in', loader: guestsOnly, Component: SignInPage },
  { path: 'register', loader: guestsOnly, Component: RegisterPage },
  { path: 'verify/:token', Component: VerifyPage },
  { path: 'reset-password', Component: ForgottenPasswordPage },
  { path: 'reset-password/:token', Component: ResetPasswordPage },
  { path: '*', Component: NotFoundPage },
];

const router = createBrowserRouter([
  {
    id: 'shop',
    loader: loadShop,
    shouldRevalidate: () => false,
    HydrateFallback: () => null,
    ErrorBoundary: ErrorPage,
    children: [
      {
        id: 'cart',
        loader: loadCart,
        shouldRevalidate: () => true,
        Component: Layout,
        children: [{ ErrorBoundary: ErrorPage, children: pages }],
      },
    ],
  },
]);

createRoot(document.getElementById('root')!).render(<RouterProvider router={router} />);
