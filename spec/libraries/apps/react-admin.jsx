// The shop with no login, and nothing of Footlight.
import { createRoot } from 'react-dom/client';
import { Shop } from './react-admin/shop.jsx';

createRoot(document.querySelector('#app')).render(<Shop />);
