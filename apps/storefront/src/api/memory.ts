function remembered(name: string) {
  const key = `cartwright.shop.${name}`;
  return {
    get: () => localStorage.getItem(key),
    set: (value: string) => localStorage.setItem(key, value),
    forget: () => localStorage.removeItem(key),
  };
}

/** All that the browser keeps between visits. */
export const memory = {
  token: remembered('token'),
  customerId: remembered('customerId'),
  cartToken: remembered('cartToken'),
  /** The API does not tell a cart's coupon, and removes it at any update that leaves it out. */
  coupon: remembered('coupon'),
};

export function forgetCart(): void {
  memory.cartToken.forget();
  memory.coupon.forget();
}

/** The cart goes too, since a customer's cart is out of a guest's reach. */
export function signOut(): void {
  for (const each of Object.values(memory)) each.forget();
}
