import { createRoot } from 'react-dom/client';
import { SignInPage } from './sign-in/sign-in-page.js';

createRoot(document.getElementById('root')!).render(<SignInPage />);
