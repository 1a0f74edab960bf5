import './styles/fonts.css';
import './styles/theme.css';
import './styles/base.css';
import { QueryClientProvider } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import { App } from './App.tsx';
import { queryClient } from './api/queries.ts';
import { settle } from './api/settling.ts';
import { listenForCommands } from './commands/registry.ts';
import { goToMod } from './route.ts';
import { reportFailure } from './ui/Toasts.tsx';

listenForCommands();
window.desktop?.onOpenMod(goToMod);
window.desktop?.onSettle(settle);
// An action that fails says so here, so that none has to catch its own errors.
addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  console.error(event.reason);
  reportFailure(event.reason);
});
// A file dropped beside a drop zone would otherwise replace the page.
for (const type of ['dragover', 'drop']) addEventListener(type, (event) => event.preventDefault());

createRoot(document.getElementById('app') ?? document.body).render(
  <QueryClientProvider client={queryClient}>
    <App />
  </QueryClientProvider>,
);
