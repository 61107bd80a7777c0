export const SHOP = '/api/v2/shop';
export const ADMIN_API = '/api/v2/admin';

export const adminIri = (path: string) => `${ADMIN_API}/${path}`;

/** Where the shop has this cart or order. */
export const urlOf = ({ tokenValue }: { tokenValue: string }) => `${SHOP}/orders/${tokenValue}`;
