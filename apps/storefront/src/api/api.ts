import { createClient } from '#lib/client';
import { memory, signOut } from './memory.js';

export const api = createClient({ token: memory.token.get });

api.use({
  onResponse({ request, response }) {
    const hasExpired = response.status === 401 && request.headers.has('authorization');
    if (!hasExpired) return;
    signOut();
    location.reload();
  },
});
