export const taxonPath = (code: string): string => `/taxons/${encodeURIComponent(code)}`;
export const productPath = (code: string): string => `/products/${encodeURIComponent(code)}`;
